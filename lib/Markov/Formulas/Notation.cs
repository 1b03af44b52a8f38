using System.Numerics;

namespace Markov;

/// <summary>The symbols that the formulas of continuous time share.</summary>
internal static class Notation
{
    public static Formula Time { get; } = new Formula.Identifier("t");

    public static Formula P(params object[] times) => Call(new Formula.Identifier("P"), times);

    public static Formula Call(Formula function, params object[] arguments) =>
        Formula.Of(function, new Formula.Fenced(Listed(arguments)));

    /// <summary>A letter with states as its subscript.</summary>
    public static Formula Indexed(string letter, params object[] states) =>
        new Formula.Subscript(new Formula.Identifier(letter), Listed(states));

    /// <summary>−3x + y + 2z, as it is written by hand: no factor 1, no term with factor 0, no "+ −".</summary>
    public static Formula Sum<T>(IEnumerable<(T Factor, Formula Unknown)> terms)
        where T : INumberBase<T>
    {
        List<Formula> parts = [];
        foreach (var (factor, unknown) in terms.Where(term => !T.IsZero(term.Factor)))
        {
            var isNegative = Formula.Of(factor).ToString().StartsWith('−');
            var size = isNegative ? -factor : factor;
            parts.AddRange(Formula.SignOfTerm(isNegative, isFirst: parts.Count == 0));

            parts.Add(size == T.One ? unknown : Formula.Of(Formula.Factor(size), unknown));
        }

        return parts.Count == 0 ? Formula.Of(0) : new Formula.Row([.. parts]);
    }

    private static Formula Listed(object[] items) =>
        Formula.Join(new Formula.Operator(","), items.Select(item => Formula.Of(item)));
}
