package org.spanlife.structure.internal;

/**
 * The gross concrete section of a T-girder with a bottom bulb, in metres. Depths are measured from the top.
 *
 * @param bulbHeight 0 for none
 */
public record TSection(
        double depth,
        double flangeWidth,
        double flangeThickness,
        double webThickness,
        double bulbWidth,
        double bulbHeight) {
    public double area() {
        return moment(0);
    }

    public double centroidDepth() {
        return moment(1) / area();
    }

    /** About the centroid. */
    public double inertia() {
        return moment(2) - moment(1) * centroidDepth();
    }

    /** ∫ b·yⁿ dy over the section. */
    private double moment(int order) {
        return strip(flangeWidth, 0, flangeThickness, order)
                + strip(webThickness, flangeThickness, depth - bulbHeight, order)
                + strip(bulbWidth, depth - bulbHeight, depth, order);
    }

    private static double strip(double width, double top, double bottom, int order) {
        return width * (Math.pow(bottom, order + 1) - Math.pow(top, order + 1)) / (order + 1);
    }

    /** The depth of the rectangular stress block that balances a force in kN, at a strength in kPa. */
    public double blockDepth(double force, double strength) {
        double compressed = force / strength;
        double flange = flangeWidth * flangeThickness;
        return compressed <= flange ? compressed / flangeWidth : flangeThickness + (compressed - flange) / webThickness;
    }

    /** The moment in kN·m of a stress block of this depth about steel at {@code steelDepth}. */
    public double blockMoment(double blockDepth, double strength, double steelDepth) {
        double inFlange = Math.min(blockDepth, flangeThickness);
        return strength
                * (webThickness * blockDepth * (steelDepth - blockDepth / 2)
                        + (flangeWidth - webThickness) * inFlange * (steelDepth - inFlange / 2));
    }
}
