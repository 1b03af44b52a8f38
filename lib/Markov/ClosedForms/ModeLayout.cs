namespace Markov;

/// <summary>Writes a <see cref="Mode"/> and its conjugate as the functions that a textbook uses.</summary>
internal static class ModeLayout
{
    // The acute angles whose squared cosine is rational, in twelfths of π.
    private static readonly int[] Twelfths = [6, 4, 3, 2];
    private static readonly Fraction[] CosineSquares = [0, new(1, 4), new(1, 2), new(3, 4)];

    public static Formula Steps { get; } = new Formula.Identifier("n");

    /// <summary>A formula with the first step at which it holds, unless that is 0.</summary>
    public static Formula From(int step, Formula formula) =>
        step == 0 ? formula : Formula.Of(new Formula.Row(formula), new Formula.Text(" for "), Steps, "≥", step);

    public static Formula[] Exponential(Surd rate) =>
        rate.IsZero ? [] : [new Formula.Power(new Formula.Identifier("e"), TermLayout.Multiple(rate, Notation.Time))];

    /// <summary>
    /// One term for a rational root, and two for a conjugate pair: a cosine and a sine where that is clearer.
    /// </summary>
    public static (Surd Coefficient, Formula[] Factors)[] Terms(Mode mode, Surd coefficient)
    {
        var (root, scaled) = (mode.Root, coefficient / (Symbolic)mode.Factorial);
        Formula[] growth = mode.IsDiscrete
            ? [.. Enumerable.Range(0, mode.Order).Select(Delayed)]
            : TermLayout.Raised(Notation.Time, mode.Order);
        if (root.IsRational)
        {
            return [(scaled, [.. growth, .. Decay(mode, root)])];
        }

        if (!root.IsComplex || Wave(mode) is not var (envelope, angle))
        {
            return
            [
                (scaled, [.. growth, .. Decay(mode, root)]),
                (scaled.Conjugate, [.. growth, .. Decay(mode, root.Conjugate)]),
            ];
        }

        return
        [
            (
                2 * scaled.A,
                [.. growth, .. Decay(mode, envelope), new Formula.Identifier("cos"), new Formula.Fenced(angle)]
            ),
            (
                Imaginary(scaled) * (Symbolic)(-2),
                [.. growth, .. Decay(mode, envelope), new Formula.Identifier("sin"), new Formula.Fenced(angle)]
            ),
        ];
    }

    private static Surd Imaginary(Surd value) => value.D == -1 ? value.B : new Surd(0, value.B, -value.D);

    // In discrete time the angle is only worth writing when it is a simple fraction of π.
    private static (Surd Envelope, Formula Angle)? Wave(Mode mode)
    {
        var root = mode.Root;
        if (!mode.IsDiscrete)
        {
            return (root.A, TermLayout.Multiple(Imaginary(root), Notation.Time));
        }

        var acute = Array.IndexOf(CosineSquares, (root.A * root.A / root.Norm).Constant ?? -1);
        var modulus = Surd.SquareRoot(root.Norm);
        if (
            acute < 0
            || root.A.KnownSign is not { } side
            || root.B.KnownSign is not > 0
            || (modulus.A + modulus.B).KnownSign is not > 0
        )
        {
            return null;
        }

        var turn = new Formula.Row(new Formula.Identifier("π"), Delayed(mode.Order));
        return (
            modulus,
            TermLayout.Multiple((Symbolic)new Fraction(side < 0 ? 12 - Twelfths[acute] : Twelfths[acute], 12), turn)
        );
    }

    private static Formula[] Decay(Mode mode, Surd root)
    {
        if (!mode.IsDiscrete)
        {
            return Exponential(root);
        }

        var (ratio, exponent) = (
            TermLayout.Of(root),
            mode.Order == 0 ? Steps : Formula.Of(Steps, Formula.Minus, mode.Order)
        );
        return (root - Symbolic.One).IsZero
            ? []
            :
            [
                new Formula.Power(
                    ratio is Formula.Identifier or Formula.Subscript ? ratio : new Formula.Fenced(ratio),
                    exponent
                ),
            ];
    }

    private static Formula Delayed(int steps) =>
        steps == 0 ? Steps : new Formula.Fenced(Formula.Of(Steps, Formula.Minus, steps));
}
