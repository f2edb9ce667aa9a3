package org.lectern.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lectern.RequestException;

/** Words parted by colons, and then options: {@code exact:width=8} or {@code paper:8,9:10:away=0.5}. */
record ColonSyntax(List<String> words, Map<String, String> options) {
    static ColonSyntax parse(String text) {
        // A value may hold colons too, so only one that a name and an equals sign follow starts an option.
        String[] parts = text.split(":(?=[^:=]+=)", -1);
        Map<String, String> options = new LinkedHashMap<>();
        for (int n = 1; n < parts.length; n++) {
            String[] option = parts[n].split("=", 2);
            if (options.put(option[0], option[1]) != null) {
                throw new RequestException("\"" + text + "\" sets " + option[0] + " twice.");
            }
        }
        return new ColonSyntax(List.of(parts[0].split(":", -1)), options);
    }
}
