using System.Diagnostics;

namespace Markov;

/// <summary>
/// Classifies an infinite birth-death chain. It is transient if Σ (d₁⋯dₙ)/(b₁⋯bₙ) is finite. Otherwise it is recurrent,
/// and positive recurrent if Σ (b₀⋯bₙ₋₁)/(d₁⋯dₙ) is finite. The ratio test settles both sums unless b and d grow alike,
/// and then Gauss's test does.
/// </summary>
internal sealed class RecurrenceTest
{
    private readonly ILookup<Recurrence, Comparison[]> cases;

    public RecurrenceTest(LadderRates rates)
    {
        var (up, down) = (rates.UpFormula.Growth, rates.DownFormula.Growth);
        var (b, d) =
            up.Degree == down.Degree ? (up.Leading, down.Leading) : ((Symbolic)up.Degree, (Symbolic)down.Degree);

        // When b and d grow alike, as n^k, the terms of the two sums behave as n^(−drift) and n^(drift − k).
        var drift = up.Correction - down.Correction;
        Comparison alike = new(b, "=", d),
            recurrent = new(drift, "≤", 1);
        (Recurrence Fate, Comparison[] When)[] all =
        [
            (Recurrence.PositiveRecurrent, [new(b, "<", d)]),
            (Recurrence.PositiveRecurrent, [alike, up.Degree > 2 ? recurrent : new(drift, "<", up.Degree - 1)]),
            .. up.Degree > 2
                ? []
                : new[] { (Recurrence.NullRecurrent, new[] { alike, new(drift, "≥", up.Degree - 1), recurrent }) },
            (Recurrence.Transient, [new(b, ">", d)]),
            (Recurrence.Transient, [alike, new(drift, ">", 1)]),
        ];
        cases = all.Where(fate => fate.When.All(test => test.Holds != false))
            .ToLookup(fate => fate.Fate, fate => fate.When.Where(test => test.Holds is null).ToArray());
    }

    /// <summary>The fate, or null when it depends on the parameters.</summary>
    public Recurrence? Result => cases.Count == 1 ? cases.First().Key : null;

    public IEnumerable<Recurrence> Possible => cases.Select(fate => fate.Key);

    public static string NameOf(Recurrence fate) =>
        fate switch
        {
            Recurrence.PositiveRecurrent => "positive recurrent",
            Recurrence.NullRecurrent => "null recurrent",
            _ => "transient",
        };

    public Formula ConditionFor(Recurrence fate)
    {
        if (!cases.Contains(fate))
        {
            return new Formula.Text("never");
        }

        if (Result == fate)
        {
            return new Formula.Text("always");
        }

        var alternatives = cases[fate]
            .Select(tests => tests.Select(test => Formula.Of(test.Left, test.Relation, test.Right)));
        return Formula.Join(new Formula.Text(", or "), alternatives.Select(AllOf));

        static Formula AllOf(IEnumerable<Formula> conditions) => Formula.Join(new Formula.Text(" and "), conditions);
    }

    private sealed record Comparison(Symbolic Left, string Relation, Symbolic Right)
    {
        public bool? Holds =>
            (Left - Right).KnownSign is not { } sign
                ? null
                : Relation switch
                {
                    "<" => sign < 0,
                    "≤" => sign <= 0,
                    "=" => sign == 0,
                    "≥" => sign >= 0,
                    ">" => sign > 0,
                    _ => throw new UnreachableException(),
                };
    }
}
