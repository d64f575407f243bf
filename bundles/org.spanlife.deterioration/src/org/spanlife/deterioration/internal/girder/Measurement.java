package org.spanlife.deterioration.internal.girder;

import org.spanlife.deterioration.chloride.CorrodedBar;
import org.spanlife.deterioration.model.Finding;
import org.spanlife.deterioration.model.Inspection;

/** An inspection, free of EMF, with a normal error. */
record Measurement(double age, Finding finding, int piece, double depth, double value, double error) {
    static Measurement of(Inspection inspection) {
        return new Measurement(
                inspection.getAge(),
                inspection.getFinding(),
                inspection.getComponent() - 1,
                inspection.getDepth(),
                inspection.getValue(),
                inspection.getError());
    }

    /** The logarithm of its likelihood in a sample, up to a constant. */
    double logLikelihood(Girder girder, double[] values) {
        Girder.Kind kind = girder.pieces.get(piece).kind();
        double predicted = switch (finding) {
            case CHLORIDE -> girder.ingress(values, kind.exposure()).content(depth, age);
            case COVER -> Girder.Input.COVER.in(values);
            case SECTION_LOSS -> {
                CorrodedBar bar = Girder.bar(
                        values,
                        kind.shape().bar(),
                        age
                                - girder.initiation(
                                        values, kind.exposure(), kind.shape().stirrup()));
                yield 100 * (1 - bar.uniformArea() / bar.originalArea());
            }
        };
        return -0.5 * Math.pow((value - predicted) / error, 2);
    }
}
