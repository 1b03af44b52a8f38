using System.Numerics;

namespace Markov;

/// <summary>The pieces that derivations are typeset from.</summary>
internal static class Working
{
    /// <summary>
    /// The most rows or columns of a matrix, or unknowns of a system, that a derivation writes out in full.
    /// </summary>
    public const int MostInFull = 6;

    private const int MostTerms = 8;
    private const int MostBitsShown = 64;

    public static Formula Dots { get; } = new Formula.Identifier("⋯");

    public static Formula Letter(string name) => new Formula.Identifier(name);

    /// <summary>
    /// A value or formula. A fraction too long to read becomes a decimal; see <see cref="RoundingNote"/>.
    /// </summary>
    public static Formula Show(object value) =>
        IsLong(value) ? Formula.Of(((Fraction)value).ToDouble()) : Formula.Of(value);

    public static IEnumerable<Block> RoundingNote<T>(IEnumerable<T> results)
        where T : notnull =>
        results.Any(value => value is double || IsLong(value))
            ? [new Block.Note("Decimals are rounded for display. The work is done with all the digits.")]
            : [];

    /// <summary>A letter with indices, each a state, a number or a letter: vᵢ, p with i,j.</summary>
    public static Formula Sub(string letter, params object[] indices) =>
        new Formula.Subscript(
            Letter(letter),
            Formula.Join(
                new Formula.Operator(",", IsPrefix: true),
                indices.Select(index => index is string name ? Letter(name) : Formula.Of(index))
            )
        );

    public static Formula Power(string letter, int exponent) =>
        exponent == 1 ? Letter(letter) : new Formula.Power(Letter(letter), Formula.Of(exponent));

    /// <summary>A function with its argument, as in f(3).</summary>
    public static Formula Call(Formula function, object argument) =>
        new Formula.Row(function, new Formula.Fenced(argument is string name ? Letter(name) : Formula.Of(argument)));

    /// <summary>The sum sign with its index below.</summary>
    public static Formula SumOver(params object[] index) => new Formula.Subscript(Letter("∑"), Formula.Of(index));

    /// <summary>a = b = c, leaving out a side that only repeats the one before.</summary>
    public static Formula Equation(params object[] sides)
    {
        var formulas = Array.ConvertAll(sides, side => Show(side));
        return Formula.Join(
            Formula.EqualTo,
            formulas.Where((side, i) => i == 0 || side.ToString() != formulas[i - 1].ToString())
        );
    }

    /// <summary>A coefficient before an unknown. A coefficient of 1 is not written.</summary>
    public static Formula Term<T>(T coefficient, Formula unknown)
        where T : INumberBase<T> =>
        coefficient == T.One ? unknown : new Formula.Row(Formula.Factor(Show(coefficient)), unknown);

    public static Formula Product(params object[] factors) =>
        Formula.Join(Formula.Times, factors.Select(factor => Formula.Factor(Show(factor))));

    /// <summary>A sum, which is 0 without terms and has its middle left out when long.</summary>
    public static Formula Sum(IEnumerable<Formula> terms) =>
        Abridged([.. terms]) is { Count: > 0 } shown ? Formula.Join(Formula.Plus, shown) : Formula.Of(0);

    public static Formula List(IEnumerable<Formula> items) =>
        Formula.Join(new Formula.Operator(","), Abridged([.. items]));

    public static Formula Vector<T>(IEnumerable<T> values)
        where T : notnull => new Formula.Fenced(List(values.Select(value => Show(value))));

    public static Formula Matrix<T>(StateTable<T> table)
        where T : notnull =>
        new Formula.Matrix(Dense.Create(table.Rows.Count, table.Columns.Count, (i, j) => Show(table.At(i, j))));

    public static Formula Column<T>(IEnumerable<T> values)
        where T : notnull => new Formula.Matrix([.. values.Select(value => new[] { Show(value) })]);

    /// <summary>The heading of a step of a derivation.</summary>
    public static Block Step(int number, string title) => new Block.Heading($"Step {number}. {title}");

    /// <summary>Lines of which only the first few and the last are worked out and shown when there are many.</summary>
    public static Block Lines(int count, Func<int, Formula> line) =>
        new Block.Equations(
            count <= MostInFull
                ? [.. Enumerable.Range(0, count).Select(line)]
                : [line(0), line(1), line(2), Letter("⋮"), line(count - 1)]
        );

    /// <summary>"name = matrix" if that is small, and otherwise the abridged table.</summary>
    public static IEnumerable<Block> Named<T>(Formula name, StateTable<T> table)
        where T : notnull =>
        Math.Max(table.Rows.Count, table.Columns.Count) <= MostInFull
            ? [new Block.Equations(Equation(name, Matrix(table)))]
            : [new Block.Paragraph($"{name} is:"), table.ToTable()];

    private static bool IsLong(object value) =>
        value is Fraction exact
        && Math.Max(exact.Numerator.GetBitLength(), exact.Denominator.GetBitLength()) > MostBitsShown
        && double.IsNormal(exact.ToDouble());

    private static List<Formula> Abridged(List<Formula> items) =>
        items.Count <= MostTerms ? items : [.. items[..(MostTerms - 3)], Dots, items[^1]];
}
