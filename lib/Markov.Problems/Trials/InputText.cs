using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Markov.Problems;

/// <summary>The inputs of a programming task as C# that a student can paste, with every digit.</summary>
internal static class InputText
{
    /// <summary>What stands between the parentheses of a call.</summary>
    public static string Arguments(IEnumerable input) => string.Join(", ", input.Cast<object?>().Select(Of));

    public static string Of(object? value) =>
        value switch
        {
            null => "null",
            bool flag => flag ? "true" : "false",
            string text => $"\"{string.Concat(text.Select(Escaped))}\"",
            char letter => letter == '\'' ? @"'\''" : $"'{Escaped(letter)}'",
            double number => Of(number),
            float number => FormattableString.Invariant($"{number}f"),
            decimal number => FormattableString.Invariant($"{number}m"),
            Fraction { Denominator.IsOne: false } exact => FormattableString.Invariant(
                $"Frac({exact.Numerator}, {exact.Denominator})"
            ),
            State state => Of(state.Value),
            Chain<Fraction> chain => OfChain(chain.IsDiscrete, Table(chain.Matrix.ToRows()), chain.States),
            Chain<double> chain => OfChain(chain.IsDiscrete, Rows(chain.Matrix.ToRows()), chain.States),
            Array { Rank: 2 } grid => OfGrid(grid),
            ITuple => $"({Arguments(InputGenerator.ArgumentsOf(value))})",
            IEnumerable many and not (Result or IDictionary) => $"[{Arguments(many)}]",
            _ => ResponseReader.Read(value).ToString(),
        };

    /// <summary>The places of the inputs, from the easiest to follow by hand to the hardest.</summary>
    public static int[] SmallestFirst(IReadOnlyList<object[]> inputs) =>
        [
            .. Enumerable
                .Range(0, inputs.Count)
                .OrderBy(place => inputs[place].Sum(Bulk))
                .ThenBy(place => Arguments(inputs[place]).Length),
        ];

    // A whole number on its own is mostly a count of steps, each of which takes as long to follow as an entry.
    private static double Bulk(object? argument) => argument is int count ? Math.Abs((double)count) : Entries(argument);

    private static double Entries(object? value) =>
        value switch
        {
            Chain<Fraction> chain => Math.Pow(chain.States.Count, 2),
            Chain<double> chain => Math.Pow(chain.States.Count, 2),
            IEnumerable many and not string => many.Cast<object?>().Sum(Entries),
            _ => 1,
        };

    private static string Of(double number) =>
        number switch
        {
            double.PositiveInfinity => "double.PositiveInfinity",
            double.NegativeInfinity => "double.NegativeInfinity",
            double.NaN => "double.NaN",
            _ => number
                .ToString("R", CultureInfo.InvariantCulture)
                .Replace("E-0", "E-", StringComparison.Ordinal)
                .Replace('E', 'e'),
        };

    // A backtick would end the code in a message.
    private static string Escaped(char letter) =>
        letter switch
        {
            '"' or '\\' => $"\\{letter}",
            _ when letter == '`' || char.IsControl(letter) => FormattableString.Invariant($"\\u{(int)letter:x4}"),
            _ => letter.ToString(),
        };

    private static string Table(Fraction[][] rows) =>
        $"\"[{string.Join("; ", rows.Select(row => string.Join(' ', row)))}]\"";

    private static string Rows(double[][] rows) => $"(double[][]){Of(rows)}";

    private static string OfChain(bool isDiscrete, string matrix, IEnumerable<State> states) =>
        $"Chain.{(isDiscrete ? "Discrete" : "Continuous")}({matrix}, [{Arguments(states)}])";

    private static string OfGrid(Array grid)
    {
        var rows = grid.Cast<object>().Chunk(Math.Max(1, grid.GetLength(1))).Select(row => $"{{ {Arguments(row)} }}");
        return $"new {Problems.Arguments.Signature([grid.GetType()])} {{ {string.Join(", ", rows)} }}";
    }
}
