package org.spanlife.reliability.internal.states;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.spanlife.core.model.variable.LimitState;
import org.spanlife.core.reliability.FailureMode;
import org.spanlife.core.reliability.LimitStateModel;
import org.spanlife.core.run.Preparation;
import org.spanlife.core.validation.Problems;
import org.spanlife.reliability.model.ReliabilityPackage;
import org.spanlife.reliability.model.SystemKind;
import org.spanlife.reliability.model.SystemLimitState;

/** Limit states in series or in parallel. */
public final class SystemModel implements LimitStateModel<SystemLimitState> {
    @Override
    public Class<SystemLimitState> settingsType() {
        return SystemLimitState.class;
    }

    @Override
    public void validate(SystemLimitState system, Problems problems) {
        problems.require(
                !reaches(system, system, new HashSet<>()),
                system,
                ReliabilityPackage.Literals.SYSTEM_LIMIT_STATE__MEMBERS,
                "lead back to this system; remove the member that closes the circle");
    }

    private static boolean reaches(SystemLimitState from, SystemLimitState goal, Set<LimitState> seen) {
        return from.getMembers().stream()
                .anyMatch(member -> member == goal
                        || seen.add(member) && member instanceof SystemLimitState inner && reaches(inner, goal, seen));
    }

    @Override
    public List<FailureMode> prepare(SystemLimitState system, Preparation preparation) {
        List<FailureMode> members =
                system.getMembers().stream().map(preparation::failure).toList();
        return List.of(
                system.getKind() == SystemKind.SERIES
                        ? FailureMode.series(system.getName(), members)
                        : FailureMode.parallel(system.getName(), members));
    }
}
