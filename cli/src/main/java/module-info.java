import org.jspecify.annotations.NullMarked;

/** The lectern command. */
@NullMarked
module org.lectern.cli {
    requires org.lectern.core;
    requires org.lectern.flow;
    requires org.lectern.io;
    requires org.slf4j;
    requires static org.jspecify;
}
