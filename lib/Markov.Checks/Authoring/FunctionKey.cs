using System.Reflection;

namespace Markov.Checks;

/// <summary>Runs the model of a programming task on its inputs.</summary>
internal static class FunctionKey
{
    // Long enough to paste a matrix of twenty states.
    private const int LongestInput = 2000;

    /// <summary>Null unless the question is a programming task.</summary>
    public static Shape? ShapeFor(object? answer, QuestionOptions options)
    {
        if (answer is not Delegate model || options.Inputs is null)
        {
            return null;
        }

        var inputs = options.AllInputs();
        if (inputs.Length == 0)
        {
            throw new MarkovException("It has no inputs, so every function would pass. Give at least one.");
        }

        var shapeOf = new ShapeOf(options);
        string[] descriptions = [.. inputs.Select(input => Describe(model, input))];
        return new FunctionShape([.. inputs.Select(input => shapeOf.Answer(Call(model, input)))], descriptions)
        {
            Trials = inputs,
            Listed = inputs.Length - options.Generators.Sum(generator => generator.Inputs.Count),
        };
    }

    private static object? Call(Delegate model, object[] input)
    {
        // The model gets copies, as a student's function does, so it too may overwrite them.
        var invoke = FunctionTrial.InvokeOf(model);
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
        catch (Exception error) when (error is ArgumentException or TargetParameterCountException)
        {
            var taken = Arguments.Signature(invoke.GetParameters().Select(parameter => parameter.ParameterType));
            throw new MarkovException(
                $"The model function takes ({taken}), which does not fit the input ({InputText.Arguments(input)}).",
                error
            );
        }
    }

    /// <summary>An input in words, such as "p = 0.25 and n = 3".</summary>
    public static string Describe(Delegate function, object[] input)
    {
        var parameters = function.Method.GetParameters().TakeLast(input.Length);
        return Wording.List(parameters.Zip(input, (parameter, value) => $"{parameter.Name} = {Describe(value)}"));
    }

    private static string Describe(object value)
    {
        var text = InputText.Of(value);
        return text.Length <= LongestInput ? text : Wording.Shorten(text);
    }
}
