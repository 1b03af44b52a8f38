using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>One linear equation.</summary>
/// <param name="Typed">Its text, to be quoted.</param>
/// <param name="Formula">The left side less the right, with stand-ins for the unknowns.</param>
/// <param name="Row">The coefficient of each unknown in that, and then the constant.</param>
internal sealed partial record Equation(string Typed, string Formula, Symbolic[] Row)
{
    /// <summary>The unknown whose value it gives, if it has the form "unknown = value".</summary>
    public int? Gives { get; init; }

    /// <summary>The unknowns that were typed, even if they cancel.</summary>
    public IReadOnlyList<int> Mentions { get; init; } = [];

    public Residue[] Residues { get; } = ResiduesOf(Row);

    /// <summary>Whether it says that an unknown is 0 or 1, as at the boundary of first-step equations.</summary>
    public bool IsBoundary => Gives is { } unknown && (Row[^1] == 0 || Row[^1] == -Row[unknown]);

    /// <summary>Whether it says that the unknowns add up to 1.</summary>
    public bool IsNormalisation => Row[^1] != 0 && Row.SkipLast(1).All(factor => factor == -Row[^1]);

    public static Residue[] ResiduesOf(Symbolic[] row) => Array.ConvertAll(row, Residue.Of);

    /// <summary>The coefficients of a formula, or null if it is not linear. Unknowns under a line are multiplied out.</summary>
    public static Symbolic[]? RowOf(Symbolic formula, IReadOnlyList<string> standIns)
    {
        var linear = formula.Denominator.Symbols().Overlaps(standIns) ? Symbolic.Of(formula.Numerator) : formula;
        string[] present = [.. linear.SymbolNames.Intersect(standIns)];
        Symbolic At(string? one) =>
            linear.With([
                .. present.Select(name => (Symbolic.Named(name), name == one ? Symbolic.One : Symbolic.Zero)),
            ]);

        var constant = At(null);
        Symbolic[] factors = [.. standIns.Select(name => present.Contains(name) ? At(name) - constant : Symbolic.Zero)];
        var rebuilt = standIns
            .Zip(factors)
            .Aggregate(constant, (sum, term) => sum + (Symbolic.Named(term.First) * term.Second));
        return rebuilt == linear ? [.. factors, constant] : null;
    }

    /// <summary>Writes the sign of a product before a bracket, since "1/2 v" can only mean half of v here.</summary>
    public static string WithProducts(string side) => BeforeBracket().Replace(side, "*");

    [GeneratedRegex(@"(?<=[\p{L}\p{N}).%])\s*(?=\()|(?<=\))\s+(?=[0-9.])")]
    private static partial Regex BeforeBracket();
}
