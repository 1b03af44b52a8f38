using System.Collections;

namespace Markov;

/// <summary>
/// Typesets what a hole of a phrase holds. Its author cannot see the value, so the signs and parentheses that it needs
/// beside its neighbours are supplied here.
/// </summary>
internal static class InsertedValue
{
    /// <exception cref="MarkovException">The value is a result that needs lines of its own.</exception>
    public static Formula Typeset(object? value) =>
        value switch
        {
            null => new Formula.Text(""),
            string words => new Formula.Text(words),
            IWrittenAsSet set => new Formula.Fenced(List(set), "{", "}"),
            IWrittenAsMatrix table => Matrix(table.MatrixRows()),
            Array { Rank: 2 } grid => Matrix(grid.Cast<object>().Chunk(Math.Max(1, grid.GetLength(1)))),
            IEnumerable<IEnumerable> rows and not IEnumerable<string> => Matrix(rows),
            IEnumerable values => new Formula.Fenced(List(values)),
            Result and not IQuantity => throw new MarkovException(
                $"A whole {value.GetType().Name.Split('`')[0]} cannot stand inside a sentence or a formula. "
                    + "Pick out one of its values, or show it as a step of its own."
            ),
            _ => Formula.Of(value),
        };

    /// <summary>The value as a part of <see cref="Prose"/>.</summary>
    public static object InSentence(object value) => value is string or Prose or IProsePart ? value : Typeset(value);

    /// <summary>A row in which each inserted value keeps its meaning: 1 − (1 + p), and 2 · 1/3.</summary>
    public static IEnumerable<Formula> Guard(IReadOnlyList<(Formula Formula, bool IsInserted)> row)
    {
        Formula? before = null;
        foreach (var (i, (formula, isInserted)) in row.Index())
        {
            var after = row.ElementAtOrDefault(i + 1).Formula;
            var part = isInserted && NeedsParentheses(before, formula, after) ? Formula.Factor(formula) : formula;
            if (IsFactor(before) && (isInserted || row[i - 1].IsInserted) && StartsWithDigit(part))
            {
                yield return Formula.Times;
            }

            yield return before = part;
        }
    }

    private static Formula.Matrix Matrix(IEnumerable<IEnumerable> rows) =>
        new([.. rows.Select(row => row.Cast<object?>().Select(Typeset).ToArray())]);

    private static Formula List(IEnumerable values) =>
        Formula.Join(new Formula.Operator(","), values.Cast<object?>().Select(Typeset));

    // A negative number needs none before what it multiplies, but a sum does.
    private static bool NeedsParentheses(Formula? before, Formula value, Formula? after)
    {
        var isBoundOnTheLeft = Multiplies(before) || IsFunction(before) || before is Formula.Operator { Symbol: "−" };
        return value is not Formula.Operator && (isBoundOnTheLeft || (Multiplies(after) && IsSum(value)));
    }

    private static bool Multiplies(Formula? neighbour) =>
        IsFactor(neighbour) || neighbour is Formula.Operator { Symbol: "·" or "×" or "÷" };

    private static bool IsFactor(Formula? part) =>
        part is not (null or Formula.Operator or Formula.Text) && !IsFunction(part);

    // Such as ln, or a sum over k, which applies to what follows it.
    private static bool IsFunction(Formula? part) =>
        part switch
        {
            Formula.Power power => IsFunction(power.Base),
            Formula.Subscript subscript => IsFunction(subscript.Base),
            _ => part is Formula.Identifier { Name.Length: > 1 } or Formula.Operator { Symbol: "∑" or "∏" or "∫" },
        };

    private static bool IsSum(Formula formula) =>
        formula is Formula.Operator { Symbol: "+" or "−", IsPrefix: false }
        || (formula is Formula.Row row && row.Parts.Any(IsSum));

    private static bool StartsWithDigit(Formula formula) =>
        formula switch
        {
            Formula.Row { Parts: [var first, ..] } => StartsWithDigit(first),
            Formula.Ratio ratio => StartsWithDigit(ratio.Top),
            Formula.Power power => StartsWithDigit(power.Base),
            _ => formula is Formula.Number,
        };
}
