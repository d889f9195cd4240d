package org.railbench.interlocking.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.PointSetting;
import org.railbench.interlocking.Route;

/** Who holds what. It is worked out from the active routes, so it cannot disagree with them. */
public final class Locks {
    private final Plan plan;
    private final Map<String, ActiveRoute> active = new LinkedHashMap<>();
    private final Map<String, ActiveRoute> bySection = new HashMap<>();
    private final Map<String, List<ActiveRoute>> byOverlap = new HashMap<>();
    private final Map<String, ActiveRoute> byFouling = new HashMap<>();
    private final Map<PointSetting, List<ActiveRoute>> bySetting = new HashMap<>();

    /** For restoring a route that is not active now, without working its points out again. */
    private final Map<String, ActiveRoute> spares = new HashMap<>();

    Locks(Plan plan) {
        this.plan = plan;
    }

    public Collection<ActiveRoute> active() {
        return active.values();
    }

    public Optional<String> holderOf(String section) {
        return onSection(section).map(holder -> holder.route().id());
    }

    public boolean isLocked(String point) {
        return Stream.of(PointPosition.values())
                .anyMatch(position -> bySetting.containsKey(new PointSetting(point, position)));
    }

    Optional<ActiveRoute> find(String id) {
        return Optional.ofNullable(active.get(plan.route(id).id()));
    }

    Optional<ActiveRoute> onSection(String section) {
        return Optional.ofNullable(bySection.get(section));
    }

    List<ActiveRoute> withOverlap(String section) {
        return byOverlap.getOrDefault(section, List.of());
    }

    Optional<ActiveRoute> fouledBy(String section) {
        return Optional.ofNullable(byFouling.get(section));
    }

    List<ActiveRoute> holding(PointSetting setting) {
        return bySetting.getOrDefault(setting, List.of());
    }

    /** Says so if the section is in a route or an overlap. */
    Optional<String> whyLocked(String section) {
        return onSection(section)
                .or(() -> withOverlap(section).stream().findFirst())
                .map(holder -> lockedBy(section, holder));
    }

    static String lockedBy(String section, ActiveRoute holder) {
        return "section " + section + " is held by route " + holder.route().id();
    }

    void add(ActiveRoute route) {
        active.put(route.route().id(), route);
        index(route);
    }

    void remove(ActiveRoute route) {
        active.remove(route.route().id());
        refresh();
    }

    /** To be called when a route has released something. */
    void refresh() {
        bySection.clear();
        byOverlap.clear();
        byFouling.clear();
        bySetting.clear();
        active.values().forEach(this::index);
    }

    private void index(ActiveRoute route) {
        route.lockedSections().forEach(section -> bySection.put(section, route));
        route.route()
                .overlap()
                .forEach(section -> byOverlap
                        .computeIfAbsent(section, unused -> new ArrayList<>())
                        .add(route));
        route.heldFouling().forEach(section -> byFouling.put(section, route));
        route.lockedPoints()
                .forEach(setting -> bySetting
                        .computeIfAbsent(setting, unused -> new ArrayList<>())
                        .add(route));
    }

    void transfer(StateTransfer state) {
        List<Route> routes = new ArrayList<>();
        active.values().forEach(route -> routes.add(route.route()));
        List<Route> before = List.copyOf(routes);
        state.someOf(plan.routes(), routes);
        boolean changed = !routes.equals(before);
        if (changed) {
            spares.putAll(active);
            active.clear();
            routes.forEach(route -> active.put(
                    route.id(), spares.computeIfAbsent(route.id(), id -> new ActiveRoute(route, plan, false))));
        }
        for (ActiveRoute route : active.values()) {
            int locked = route.lockedSections().size();
            route.transfer(state, continuesAny(route.route(), routes));
            changed |= locked != route.lockedSections().size();
        }
        if (changed) {
            refresh();
        }
    }

    private static boolean continuesAny(Route route, List<Route> others) {
        for (Route other : others) {
            if (route.continues(other)) {
                return true;
            }
        }
        return false;
    }
}
