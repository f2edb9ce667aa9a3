package org.lectern.flow.network;

/** Refuses a network whose numbers would not stay within 64 bits. The message says which, and what to change. */
public final class FlowOverflowException extends ArithmeticException {
    private static final long serialVersionUID = 1;

    FlowOverflowException(String message) {
        super(message);
    }
}
