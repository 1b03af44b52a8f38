using System.Collections;

namespace Markov.Checks;

/// <summary>Computes a question's answer and its mistakes, and brings them to standard form.</summary>
internal static class KeyBuilder
{
    public static AnswerKey Build(Question question)
    {
        var options = question.Options;
        object? Arranged(object? value)
        {
            var read = FormulaKey.Read(value, options);
            return options.IsUnordered ? InAnyOrder(read) : read;
        }

        var answer = Arranged(question.Answer());
        var shape = FunctionKey.ShapeFor(answer, options)
            ?? ModelKey.ShapeFor(answer, options)
            ?? new ShapeOf(options).Answer(answer);
        Response Standard(object? value) => shape.Read(question.Take(value, Timeout.InfiniteTimeSpan));

        KnownMistake Known(ExpectedMistake mistake, int index)
        {
            try
            {
                return new(Standard(Arranged(mistake.Value())), mistake.Message.ToProse(), mistake.Credit);
            }
            catch (MarkovException fault)
            {
                throw new MarkovException($"Mistake {Wording.Whole(index + 1)} cannot be used. {fault.Message}", fault);
            }
        }

        return new(shape, Standard(answer), [.. options.Mistakes.Select(Known)], ToleranceOf(options))
        {
            Checker = CheckerKey.For(shape, options, answer),
        };
    }

    private static Tolerance ToleranceOf(QuestionOptions options) =>
        options switch
        {
            { Margin: { } margin } => new(Margin: margin),
            { Digits: { } digits } => new(digits),
            _ => new(),
        };

    private static object? InAnyOrder(object? value) =>
        value is IEnumerable members and not string
            ? new Unordered(members.Cast<object>().Select(InAnyOrder).ToList())
            : value;
}
