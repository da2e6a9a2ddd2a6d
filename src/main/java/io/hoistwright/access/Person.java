package io.hoistwright.access;

import io.hoistwright.message.RefusedException;

/**
 * Someone with an account. The name never changes, so records refer to people by it.
 *
 * @param external whether the identity provider vouches for them, in place of a password
 */
public record Person(String name, String fullName, Role role, boolean disabled, boolean external) {
    /** Stands in for a person where the program acts by itself. */
    public static final Person PROGRAM = new Person("hoistwright", "Hoistwright", Role.ADMIN, false, false);

    public boolean may(Role needed) {
        return !disabled && role.compareTo(needed) >= 0;
    }

    public void require(Role needed) {
        if (!may(needed)) {
            throw new RefusedException(
                    RefusedException.Reason.FORBIDDEN,
                    "This needs the role {0}, and yours is {1}.",
                    needed.id(),
                    role.id());
        }
    }
}
