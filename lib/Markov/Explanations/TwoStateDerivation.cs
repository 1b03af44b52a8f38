namespace Markov;

/// <summary>Kolmogorov's forward equations for two states, solved line by line with an integrating factor.</summary>
internal static class TwoStateDerivation
{
    private static readonly Formula Prime = new Formula.Operator("′", IsPrefix: true);
    private static readonly Formula Probability = new Formula.Identifier("p");
    private static readonly Formula Constant = new Formula.Identifier("C");

    public static bool Applies(Chain<Symbolic> chain) =>
        !chain.IsDiscrete && chain.States.Count == 2 && chain.Exit(0) + chain.Exit(1) != 0;

    public static IEnumerable<Block> Of(Chain<Symbolic> chain, ClosedFormVector[] solutions)
    {
        var (first, second) = (chain.States[0], chain.States[1]);
        var (leave, back) = (chain.Exit(0), chain.Exit(1));
        var (total, t) = (leave + back, Notation.Time);
        var (p, q) = (At(first, t), At(second, t));
        var (growth, decay) = (ModeLayout.Exponential(total), ModeLayout.Exponential(-total));
        var rest = Formula.Of(1, Formula.Minus, p);
        List<Block> blocks =
        [
            new Block.Heading("Solving Kolmogorov's equations"),
            new Block.Paragraph(
                $"The chain moves from {first} to {second} at rate {leave}, and back at rate {back}. "
                    + $"Each probability changes by what flows in, less what flows out. "
                    + $"These are the forward equations:"
            ),
            new Block.Equations(
                Formula.Of(Slope(first), "=", TermLayout.Sum((back, [q]), (-leave, [p]))),
                Formula.Of(Slope(second), "=", TermLayout.Sum((leave, [p]), (-back, [q])))
            ),
            new Block.Paragraph(
                $"The second is the first with its sign changed, so drop it. "
                    + $"The probabilities sum to 1, so put {Formula.Of(q, "=", rest)} into the first:"
            ),
            new Block.Equations(
                Formula.Of(Slope(first), "=", TermLayout.Sum((back, [new Formula.Fenced(rest)]), (-leave, [p]))),
                Formula.Of(TermLayout.Sum((Symbolic.One, [Slope(first)]), (total, [p])), "=", back)
            ),
            new Block.Paragraph(
                $"Multiply by the integrating factor {growth[0]}, which makes the left side the derivative "
                    + $"of a product. Then integrate, and divide by that factor:"
            ),
            new Block.Equations(
                Formula.Of(new Formula.Fenced(Formula.Of(growth[0], p)), Prime, "=", TermLayout.Sum((back, growth))),
                Formula.Of(growth[0], p, "=", TermLayout.Sum((back / total, growth), (Symbolic.One, [Constant]))),
                Formula.Of(p, "=", TermLayout.Sum((back / total, []), (Symbolic.One, [Constant, .. decay])))
            ),
        ];

        foreach (var solution in solutions)
        {
            var start = solution.Start[0];
            Prose opening =
                start == 1 || start == 0
                    ? (Prose)$"Starting in {(start == 1 ? first : second)} means"
                    : "The starting distribution has";
            blocks.Add(
                new Block.Paragraph($"{opening} {Formula.Of(At(first, 0), "=", start)}, which fixes the constant:")
            );
            blocks.Add(
                new Block.Equations([
                    Formula.Of(Constant, "=", Difference(start, back / total)),
                    .. solution.Entries.Select(entry => entry.Equation),
                ])
            );
            var (value, slope) = (solution.Entries[0].InPower(0), solution.Entries[0].InPower(1));
            blocks.Add(
                new Block.Paragraph(
                    $"Check: the formula gives {Formula.Of(At(first, 0), "=", value)} and "
                        + $"{Formula.Of(Slope(first, 0), "=", slope)}, as the start and the first equation require."
                )
            );
        }

        var limit = new Formula.Fenced(Formula.Of(back / total, ",", leave / total));
        blocks.Add(
            new Block.Paragraph(
                $"As {Formula.Of(t, "→", Formula.Infinity)} the exponential dies away, "
                    + $"and whatever the start, the probabilities tend to the stationary vector {limit}."
            )
        );
        return blocks;
    }

    private static Formula Difference(Symbolic start, Symbolic limit) =>
        start == 0 || limit == 0
            ? Formula.Of(start - limit)
            : Formula.Of(start, Formula.Minus, Formula.Factor(limit), "=", start - limit);

    private static Formula At(State state, object time) =>
        Notation.Call(new Formula.Subscript(Probability, Formula.Of(state)), time);

    private static Formula Slope(State state, object? time = null) =>
        Notation.Call(new Formula.Subscript(Formula.Of(Probability, Prime), Formula.Of(state)), time ?? Notation.Time);
}
