import org.jspecify.annotations.NullMarked;

/** Every file format and rendering. */
@NullMarked
module org.lectern.io {
    requires org.lectern.core;
    requires org.lectern.flow;
    requires org.slf4j;
    requires static org.jspecify;
}
