module example {
    requires org.lectern.core;
}
