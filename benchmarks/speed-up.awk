# Reads a results.csv, and prints how many times sooner than the fastest peer the solver auto has its proof.
# Run it with -F, and -v limit=SECONDS. No column before "solved" may hold a comma.

NR == 1 {
    for (n = 1; n <= NF; n++) column[$n] = n
    next
}

{
    problem = $column["instance"] " " $column["seed"]
    if (!(problem in instance)) order[++problems] = problem
    instance[problem] = $column["instance"]
    if ($column["solved"] != "true") next
    time = $column["time"] < 0.001 ? 0.001 : $column["time"] + 0
    if ($column["solver"] == "auto") {
        ours[problem] = time
    } else if (!(problem in theirs) || time < theirs[problem]) {
        theirs[problem] = time
        fastest[problem] = $column["solver"]
    }
}

END {
    print "| Instance | auto (s) | Fastest peer | Its time (s) | Speed-up |"
    print "|:---|---:|:---|---:|---:|"
    for (n = 1; n <= problems; n++) {
        problem = order[n]
        we = problem in ours
        they = problem in theirs
        ratio = (they ? theirs[problem] : limit) / (we ? ours[problem] : limit)
        printf "| %s | %s | %s | %s | %s |\n", instance[problem],
            we ? sprintf("%.3f", ours[problem]) : "no proof",
            they ? fastest[problem] : "none",
            they ? sprintf("%.3f", theirs[problem]) : "no proof",
            we || they ? sprintf("%s%.2fx", !they ? "over " : !we ? "under " : "", ratio) : "-"
        logs += log(ratio)
        if (n == 1 || ratio < least) least = ratio
        unproved += !we
    }
    printf "\nThe geometric mean of the speed-ups is %.2fx, and the least is %.2fx.", exp(logs / problems), least
    printf " A run without a proof counts as %s s; auto has none on %d of %d.\n", limit, unproved, problems
}
