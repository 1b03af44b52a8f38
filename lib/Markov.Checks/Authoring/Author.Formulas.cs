using System.Numerics;

namespace Markov.Checks;

// Each formula fills a hole in a phrase, or is displayed as a step of a solution.
public static partial class Author
{
    /// <summary>A formula, without dollar signs: <c>Maths($"v_{state}")</c>.</summary>
    public static Phrase Maths(Phrase notation) => notation.ToProofreadFormula();

    /// <summary>A step of a solution that displays formulas, one per line. They need no dollar signs.</summary>
    public static Phrase Equations(params IEnumerable<Phrase> lines) => new ReportBuilder().Equations(lines).ToReport();

    /// <summary>Terms with plus signs between them.</summary>
    public static Phrase SumOf<T>(IEnumerable<T> items, Func<T, Phrase> term) =>
        Formula.Join(Formula.Plus, items.Select(item => term(item).ToProofreadFormula()));

    /// <summary>Numbers or formulas with dots between them. A sum or a negative number gets parentheses.</summary>
    public static Phrase ProductOf<T>(IEnumerable<T> factors) =>
        Formula.Join(
            Formula.Times,
            factors.Select(factor => Formula.Factor(factor is Phrase phrase ? phrase.ToProofreadFormula() : factor!))
        );

    /// <summary>A matrix in square brackets, without its labels.</summary>
    public static Phrase Brackets<T>(StateMatrix<T> matrix)
        where T : INumberBase<T> => Maths($"{matrix.ToRows()}");

    /// <summary>An exact value followed by its decimal, unless that adds nothing: 85/128 ≈ 0.6641.</summary>
    public static Phrase WithDecimal(object value)
    {
        if (TableEntry.AsNumber(value) is not (var exact, { } rounded))
        {
            return Formula.Of(value);
        }

        var decimalIsExact = value is Fraction number && Fraction.Parse(Decimals.Text(number)) == number;
        return Formula.Of(exact, decimalIsExact ? Formula.EqualTo : Formula.About, rounded);
    }
}
