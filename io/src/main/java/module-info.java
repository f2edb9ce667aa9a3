import org.jspecify.annotations.NullMarked;

/** Every file format and rendering. */
@NullMarked
module org.lectern.io {
    requires transitive org.lectern.core;
    requires com.fasterxml.aalto;
    requires com.samskivert.jmustache;
    requires de.siegmar.fastcsv;
    requires ical4j.core;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.apache.lucene.analysis.common;
    requires org.apache.lucene.core;
    requires org.dhatim.fastexcel;
    requires org.dhatim.fastexcel.reader;
    requires org.slf4j;
    requires tools.jackson.core;
    requires static transitive org.jspecify;

    exports org.lectern.io;
    exports org.lectern.io.csv to
            org.lectern.study;
    exports org.lectern.io.disk to
            org.lectern.study,
            org.lectern.editor,
            org.lectern.cli;
    exports org.lectern.io.event to
            org.lectern.editor,
            org.lectern.cli;
    exports org.lectern.io.formats to
            org.lectern.editor,
            org.lectern.cli;
    exports org.lectern.io.output to
            org.lectern.editor,
            org.lectern.cli;
    exports org.lectern.io.session to
            org.lectern.editor,
            org.lectern.cli;
    exports org.lectern.io.json to
            org.lectern.editor;
    exports org.lectern.io.text to
            org.lectern.study,
            org.lectern.cli;
    exports org.lectern.io.view to
            org.lectern.editor,
            org.lectern.cli;
    exports org.lectern.io.source to
            org.lectern.study,
            org.lectern.cli;
    exports org.lectern.io.table to
            org.lectern.study;
    exports org.lectern.io.table.typed to
            org.lectern.study;

    opens org.lectern.io.html to
            com.samskivert.jmustache;
    opens org.lectern.io.view to
            com.samskivert.jmustache;
}
