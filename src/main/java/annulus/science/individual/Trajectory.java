package annulus.science.individual;

/** One animal's back-calculated lengths, and the ages at which it had them, from the youngest. */
public record Trajectory(double[] ages, double[] lengths) {}
