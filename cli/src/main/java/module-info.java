import org.jspecify.annotations.NullMarked;

/** The lectern command. */
@NullMarked
module org.lectern.cli {
    requires ch.qos.logback.classic;
    requires ch.qos.logback.core;
    requires info.picocli;
    requires org.lectern.core;
    requires org.lectern.editor;
    requires org.lectern.flow;
    requires org.lectern.io;
    requires org.lectern.study;
    requires org.slf4j;
    requires static org.jspecify;

    opens org.lectern.cli to
            info.picocli;
    opens org.lectern.cli.command to
            info.picocli;
    opens org.lectern.cli.compare to
            info.picocli;
    opens org.lectern.cli.option to
            info.picocli;
}
