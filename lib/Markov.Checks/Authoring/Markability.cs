using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Markov.Checks;

/// <summary>Finds an author's answer that no student's could be soundly compared with.</summary>
internal sealed class Markability(QuestionOptions options)
{
    public const string NullAnswer =
        "It is null, as a search that finds nothing gives. If \"none\" is meant, give that word, with Among.";

    private const string Advice =
        "Ask for the numbers or names in it, alone or in a tuple, or have a person mark it as a written answer.";
    private const int DeepestRecord = 4;

    /// <exception cref="MarkovException">The question's answer is of a type that cannot be marked.</exception>
    public static Question RequireType(Question question) =>
        FaultOf(question.Answer(), question.Options) is { } fault ? throw new MarkovException(fault) : question;

    /// <exception cref="MarkovException">The question's answer is null, or fails its own checker.</exception>
    public static Question RequireSound(Question question)
    {
        if (HoldsOnlyNull(question.Key.Answer))
        {
            throw new MarkovException(NullAnswer);
        }

        var verdict = question.Key.Checker?.Invoke(ResponseReader.Read(question.Answer()));
        return verdict is null or { Outcome: Outcome.Right }
            ? question
            : throw new MarkovException($"It does not meet the question's own conditions. {verdict.Message}");
    }

    /// <summary>Why the answer, or what a function returns, cannot be marked; null if it can.</summary>
    public static string? FaultOf(object? answer, QuestionOptions options)
    {
        var check = new Markability(options);
        if (answer is Delegate function && options.Inputs is { } inputs)
        {
            return check.Offender(FirstResult(function, inputs())) is { } result ? Explain("It returns", result) : null;
        }

        var isModel = ModelKey.ShapeFor(answer, options) is not null;
        if (isModel || check.Offender(answer) is not { } offender)
        {
            return null;
        }

        return Explain(ReferenceEquals(offender, answer) ? "It is" : "It holds", offender);
    }

    public static bool HoldsOnlyNull(Response standard) =>
        standard is Response.Missing
        || (standard is Response.Items { Values: [_, ..] } list && list.Values.All(HoldsOnlyNull));

    private static string Explain(string opening, object offender)
    {
        var kind = offender switch
        {
            Display.Figure => "a figure",
            Delegate => "a function",
            _ when offender.GetType().IsDefined(typeof(CompilerGeneratedAttribute)) => "an anonymous object",
            _ => $"an object of the type {Arguments.Signature([offender.GetType()])}",
        };
        return $"{opening} {kind}, which cannot be compared with a student's. {Advice}";
    }

    // A model that fails is reported when the key is built.
    private static object? FirstResult(Delegate function, IEnumerable<object[]> inputs)
    {
        var parameters = FunctionTrial.InvokeOf(function).GetParameters();
        try
        {
            return inputs.FirstOrDefault() is { } input && Arguments.TryFit(input, parameters, out var arguments)
                ? function.DynamicInvoke(arguments)
                : null;
        }
        catch (TargetInvocationException)
        {
            return null;
        }
    }

    private static IEnumerable<object?>? Members(object value) =>
        value switch
        {
            string => null,
            IDictionary map => map.Values.Cast<object?>(),
            ITuple tuple => Enumerable.Range(0, tuple.Length).Select(i => tuple[i]),
            IEnumerable many => many.Cast<object?>().Take(ResponseReader.MostValues),
            _ when value.GetType().Name == typeof(KeyValuePair<,>).Name => Properties(value),
            _ => null,
        };

    private static IEnumerable<object?> Properties(object value) =>
        value
            .GetType()
            .GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property.GetIndexParameters().Length == 0)
            .Select(property => property.GetValue(value));

    // Whether equal values, and only they, have equal text. A double's text has the noise of its arithmetic.
    private static bool IsKnownByText(object? value, int depth)
    {
        if (value is null or string or char or bool or Enum or State or Fraction or int or long or short or byte)
        {
            return true;
        }

        var parts = value is ITuple ? Members(value) : null;
        parts ??= RecordMembers.IsRecord(value.GetType()) ? Properties(value) : null;
        return depth < DeepestRecord && parts?.All(part => IsKnownByText(part, depth + 1)) == true;
    }

    private object? Offender(object? value, int depth = 0)
    {
        if (value is null || depth > ResponseReader.DeepestNesting)
        {
            return null;
        }

        if (Members(value) is { } members)
        {
            return members.Select(member => Offender(member, depth + 1)).FirstOrDefault(found => found is not null);
        }

        var isSound = ResponseReader.Read(value) switch
        {
            Response.Text name => IsKnownByText(value, 0) || IsListedState(value, name.Value),
            Response.Unusable => value is not (Result or Delegate) || value is IQuantity,
            _ => true,
        };
        return isSound ? null : value;
    }

    // An object of any class may be a state, if it has a name of its own and the question lists it.
    private bool IsListedState(object value, string name) =>
        name != value.GetType().ToString() && options.Choices?.Invoke().Select(State.NameOf).Contains(name) == true;
}
