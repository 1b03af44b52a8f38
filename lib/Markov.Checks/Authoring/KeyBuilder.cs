using System.Collections;
using System.Reflection;

namespace Markov.Checks;

/// <summary>Computes a question's answer and its mistakes, and brings them to standard form.</summary>
internal static class KeyBuilder
{
    // Long enough for a matrix that can be followed by hand.
    private const int LongestInput = 200;

    public static AnswerKey Build(Question question)
    {
        var options = question.Options;
        object? Arranged(object? value) => options.IsUnordered ? InAnyOrder(value) : value;

        var answer = Arranged(question.Answer());
        var shape = ShapeFor(answer, options);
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

        return new(shape, Standard(answer), [.. options.Mistakes.Select(Known)], ToleranceOf(options));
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

    private static Shape ShapeFor(object? answer, QuestionOptions options)
    {
        var shapeOf = new ShapeOf(options.Choices?.Invoke().Select(State.NameOf).ToArray(), options.MayBeProbability);
        if (answer is not Delegate model || options.Inputs is null)
        {
            return shapeOf.Answer(answer);
        }

        var inputs = options.Inputs().ToArray();
        if (inputs.Length == 0)
        {
            throw new MarkovException("It has no inputs, so every function would pass. Give at least one.");
        }

        string[] descriptions = [.. inputs.Select(input => Describe(model, input))];
        return new FunctionShape([.. inputs.Select(input => shapeOf.Answer(Call(model, input)))], descriptions);
    }

    private static object? Call(Delegate model, object[] input)
    {
        // The model gets copies, as a student's function does, so it too may overwrite them.
        var invoke = model.GetType().GetMethod(nameof(Action.Invoke))!;
        var arguments = Arguments.TryFit(input, invoke.GetParameters(), out var copies) ? copies : input;
        try
        {
            return model.DynamicInvoke(arguments);
        }
        catch (TargetInvocationException wrapper) when (wrapper.InnerException is { } error)
        {
            throw new MarkovException(
                $"The model function fails with {Describe(model, input)}. {error.Message}",
                error
            );
        }
    }

    private static string Describe(Delegate function, object[] input)
    {
        var parameters = function.Method.GetParameters().TakeLast(input.Length);
        return Wording.List(parameters.Zip(input, (parameter, value) => $"{parameter.Name} = {Describe(value)}"));
    }

    private static string Describe(object value)
    {
        var text = value is string words ? Wording.Quote(words) : ResponseReader.Read(value).ToString();
        return text.Length <= LongestInput ? text : Wording.Shorten(text);
    }
}
