package org.railbench.exchange.layouts.convert;

import java.util.ArrayList;
import java.util.List;
import org.railbench.exchange.layouts.source.Label;
import org.railbench.exchange.layouts.source.Mark;
import org.railbench.exchange.layouts.source.Role;

/** A signal on its way from the source into the text. */
final class Post {
    final Mark.Signal source;

    /** Its own id, and those of the signals that it stands in for. */
    final List<String> ids = new ArrayList<>();

    Role role;
    String name;

    Post(Mark.Signal source) {
        this.source = source;
        role = source.role();
        ids.add(source.label().id());
    }

    Label label() {
        return source.label();
    }

    /** Whether the two would do one job, and so cannot stand at one place. */
    boolean rivals(Post other) {
        return other != this
                && !role.isDistant()
                && !other.role.isDistant()
                && (role == Role.SHUNT) == (other.role == Role.SHUNT);
    }
}
