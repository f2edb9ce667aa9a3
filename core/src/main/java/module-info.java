import org.jspecify.annotations.NullMarked;

/** The seminar model, the checker and the solver interface. */
@NullMarked
module org.lectern.core {
    requires org.slf4j;
    requires static org.jspecify;
}
