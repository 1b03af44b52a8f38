using System.Collections;
using System.Numerics;

namespace Markov.Exercises;

/// <summary>The words in which questions are written.</summary>
internal abstract class Author
{
    /// <summary>A question whose shape follows from the type of its answer.</summary>
    public static Question Ask(string id, string title, Func<object?> answer) => new(id, title, answer);

    /// <summary>
    /// A programming task: the student's function must agree with <paramref name="model"/> on every input.
    /// </summary>
    public static Question AskFunction<T, TResult>(string id, string title, Func<T, TResult> model, Func<T[]> inputs) =>
        new(id, title, () => model, () => inputs().Select(input => new object[] { input! }));

    /// <inheritdoc cref="AskFunction{T, TResult}"/>
    public static Question AskFunction<T1, T2, TResult>(
        string id,
        string title,
        Func<T1, T2, TResult> model,
        Func<(T1, T2)[]> inputs
    ) => new(id, title, () => model, () => inputs().Select(input => new object[] { input.Item1!, input.Item2! }));

    /// <inheritdoc cref="AskFunction{T, TResult}"/>
    public static Question AskFunction<T1, T2, T3, TResult>(
        string id,
        string title,
        Func<T1, T2, T3, TResult> model,
        Func<(T1, T2, T3)[]> inputs
    ) =>
        new(
            id,
            title,
            () => model,
            () => inputs().Select(input => new object[] { input.Item1!, input.Item2!, input.Item3! })
        );

    /// <inheritdoc cref="AskFunction{T, TResult}"/>
    public static Question AskFunction<T1, T2, T3, T4, TResult>(
        string id,
        string title,
        Func<T1, T2, T3, T4, TResult> model,
        Func<(T1, T2, T3, T4)[]> inputs
    ) =>
        new(
            id,
            title,
            () => model,
            () => inputs().Select(input => new object[] { input.Item1!, input.Item2!, input.Item3!, input.Item4! })
        );

    /// <summary>An answer whose members may come in any order: names, numbers, or other such sets.</summary>
    public static Unordered AnyOrder(IEnumerable members) => new(members);

    /// <inheritdoc cref="AnyOrder(IEnumerable)"/>
    public static Unordered AnyOrder(object first, object second, params object[] more) =>
        new((object[])[first, second, .. more]);

    /// <summary>A formula to put in a hole: <c>Maths($"v_{state}")</c>.</summary>
    public static Formula Maths(Phrase notation) => notation.ToFormula();

    /// <summary>Terms with plus signs between them.</summary>
    public static Formula SumOf<T>(IEnumerable<T> items, Func<T, Phrase> term) =>
        Formula.Join(Formula.Plus, items.Select(item => term(item).ToFormula()));

    /// <summary>Factors with dots between them.</summary>
    public static Formula ProductOf<T>(IEnumerable<T> factors) =>
        Formula.Join(Formula.Times, factors.Select(factor => Formula.Factor(factor!)));

    /// <summary>A matrix in square brackets, without its labels.</summary>
    public static Formula Brackets<T>(StateMatrix<T> matrix)
        where T : INumberBase<T> => Maths($"{matrix.ToRows()}");

    /// <summary>An exact value followed by its decimal, unless that adds nothing: 85/128 ≈ 0.6641.</summary>
    public static Formula WithDecimal(object value) =>
        TableEntry.AsNumber(value) switch
        {
            (var exact, { } rounded) => Formula.Of(
                exact,
                value is Fraction number && Fraction.Parse(Decimals.Text(number)) == number
                    ? Formula.EqualTo
                    : Formula.About,
                rounded
            ),
            _ => Formula.Of(value),
        };
}
