namespace Markov.Checks;

/// <summary>
/// Compares two systems of linear equations. They have the same solutions if each equation of the student's follows
/// from the right ones, and as many of them are independent.
/// </summary>
internal sealed class EquationMatch
{
    private readonly EquationReader mine;
    private readonly Equation[] boundary;
    private readonly EquationTruth truth;
    private readonly List<TrueEquation> trueOnes = [];
    private readonly Equation? firstFalse;
    private readonly RowSpan span;

    public EquationMatch(EquationReader mine, EquationReader right, Tolerance tolerance)
    {
        this.mine = mine;
        truth = new(right.Equations, tolerance);
        foreach (var equation in mine.Equations)
        {
            Work.Checkpoint();
            if (truth.Restore(equation, mine) is not { } restored)
            {
                firstFalse = equation;
                break;
            }

            trueOnes.Add(restored);
        }

        // A boundary value that the student never names has been put in already.
        boundary = EquationsShape.OnlyGiveValues(right.Equations)
            ? []
            : Array.FindAll(right.Equations, equation => equation.IsBoundary);
        var named = mine.Equations.SelectMany(equation => equation.Mentions).ToHashSet();
        var substituted = boundary
            .Where(equation => !named.Contains(equation.Gives!.Value))
            .Select(equation => equation.Residues);
        span = RowSpan.Of(trueOnes.Select(equation => equation.Row).Concat(substituted));
    }

    public Fit Compare() =>
        firstFalse is null && span.Rank == truth.Rank ? trueOnes.Min(equation => equation.Fit) : Fit.None;

    public string Diagnose()
    {
        if (firstFalse is not null)
        {
            var earlier = trueOnes.Count == 0 ? "" : " Those before it are true.";
            return $"The equation `{firstFalse.Typed}` is false.{earlier}";
        }

        const string True = "Each of your equations is true, but";
        Residue[] total = [.. Enumerable.Repeat(Residue.One, mine.Unknowns.Count), default(Residue) - Residue.One];
        if (truth.Holds(total) && mine.Equations.All(equation => equation.Row[^1] == 0))
        {
            return $"{True} they stay true if every unknown is doubled. "
                + "The normalisation is missing: say what the unknowns add up to.";
        }

        if (Array.Find(boundary, equation => !span.Contains(equation.Residues)) is { Gives: { } unknown })
        {
            return $"{True} none says what {mine.Unknowns.Spell(unknown)} is. Add that boundary condition.";
        }

        var repeats = RowSpan.Of(trueOnes.Select(equation => equation.Row)).Rank < trueOnes.Count;
        var reason = repeats ? " One of them follows from the others, and so adds nothing." : "";
        return $"{True} together they do not yet determine the unknowns.{reason} Look for one that is missing.";
    }
}
