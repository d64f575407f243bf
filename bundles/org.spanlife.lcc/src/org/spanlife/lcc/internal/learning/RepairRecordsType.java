package org.spanlife.lcc.internal.learning;

import org.spanlife.core.contribution.Contribution;
import org.spanlife.core.validation.Problems;
import org.spanlife.lcc.model.LccPackage;
import org.spanlife.lcc.model.RepairRecords;

/** The checks of stored past repairs. */
public final class RepairRecordsType implements Contribution<RepairRecords> {
    @Override
    public Class<RepairRecords> settingsType() {
        return RepairRecords.class;
    }

    @Override
    public void validate(RepairRecords data, Problems problems) {
        problems.require(
                data.getRecords().size() >= 3,
                data,
                LccPackage.Literals.REPAIR_RECORDS__RECORDS,
                "are too few; import a table of past repairs");
        data.getRecords()
                .forEach(record -> problems.require(
                        record.getValues().size() == data.getFactors().size(),
                        record,
                        LccPackage.Literals.REPAIR_RECORD__VALUES,
                        "are not one for each factor; give " + data.getFactors().size()));
    }
}
