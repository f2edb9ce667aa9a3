import org.jspecify.annotations.NullMarked;

/** Compares solvers: runs them in processes of their own, and stores and reports the results. */
@NullMarked
module org.lectern.study {
    requires transitive org.lectern.io;
    requires com.samskivert.jmustache;
    requires de.siegmar.fastcsv;
    requires java.management;
    requires static transitive org.jspecify;

    exports org.lectern.study to
            org.lectern.cli;
    exports org.lectern.study.results to
            org.lectern.cli;
}
