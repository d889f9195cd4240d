package org.railbench.signing;

/** The service that the test libraries provide. */
public interface Greeting {
    String text();

    /** Is on the class path and, under the same name, in the test libraries. */
    final class Hello implements Greeting {
        @Override
        public String text() {
            return "hello";
        }
    }
}
