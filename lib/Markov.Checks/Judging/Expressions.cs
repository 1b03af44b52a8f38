namespace Markov.Checks;

/// <summary>
/// Formulas in symbols. They are kept in lowest terms, so any two ways of writing one function compare equal.
/// </summary>
internal static class Expressions
{
    /// <summary>
    /// The standard form of a formula, which is a number if its symbols cancel. Null if it cannot be read, unless a
    /// formula is due.
    /// </summary>
    public static Response? Read(string text, bool isDue, FormulaScope? scope)
    {
        try
        {
            var value = Symbolic.Parse(text);
            return value.Constant is not { } number
                ? new Response.Expression(value.ToString())
                : new Response.Number(
                    number,
                    text.Contains('.', StringComparison.Ordinal) ? NumberForm.Decimal : NumberForm.Fraction
                );
        }
        catch (MarkovException fault)
        {
            return isDue ? throw new ShapeException(fault.Message) : null;
        }
    }

    /// <summary>How well one standard response stands for another, when either is a formula.</summary>
    public static Fit Compare(Response given, Response target, Tolerance tolerance) =>
        given == target ? Fit.Exact : Fit.None;

    public static string Diagnose(Response.Expression given, Response.Expression answer, bool mayBeProbability)
    {
        var (mine, right) = (Symbolic.Parse(given.Source), Symbolic.Parse(answer.Source));
        return $"Your formula simplifies to {Wording.Shorten(given.Source)}. {Reason(mine, right, mayBeProbability)}";
    }

    private static string Reason(Symbolic mine, Symbolic right, bool mayBeProbability)
    {
        var strangers = mine.Symbols.Except(right.Symbols).Select(symbol => symbol.ToString()).ToList();
        if (strangers.Count > 0)
        {
            return $"It should not depend on {Wording.List(strangers)}.";
        }

        if (mine.Symbols.Count < right.Symbols.Count)
        {
            return "It leaves out a symbol that matters.";
        }

        if (mayBeProbability && mine + right == 1)
        {
            return "That is the probability of the opposite event.";
        }

        if (mine * right == 1)
        {
            return "It is upside down.";
        }

        if ((mine / right).Constant is { } factor)
        {
            return factor == -1
                ? "Look at the sign."
                : "It is off by a constant factor: count again how many ways each move can happen.";
        }

        return right.Symbols is [var a, var b] && AreSwapped(mine, right, a, b)
            ? $"{a} and {b} have traded places. Identify each by its arrow, not by its position."
            : "Test it on an extreme case, such as one symbol being very large or very small.";
    }

    // Only the choice of a message hangs on this, so agreement at two unremarkable points is proof enough.
    private static bool AreSwapped(Symbolic mine, Symbolic right, Symbolic a, Symbolic b)
    {
        try
        {
            return new[] { (Frac(101, 997), Frac(313, 991)), (Frac(571, 983), Frac(59, 977)) }.All(point =>
                mine.With((a, point.Item1), (b, point.Item2)) == right.With((a, point.Item2), (b, point.Item1))
            );
        }
        catch (MarkovException)
        {
            return false;
        }
    }
}
