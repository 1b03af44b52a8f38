namespace Markov.Classroom;

/// <summary>The keys that one follow-through rule gives a question.</summary>
internal sealed class RuleKeys(FollowThroughRule rule, Posed posed, Variant variant)
{
    /// <summary>Why the rule does not lead from the master's earlier answers to its answer; null if it does.</summary>
    public string? Fault()
    {
        try
        {
            var keys = rule.Sources.Select(source => variant.Questions[source.Id].Question.Key);
            Reading[] masters = [.. keys.Select(key => new Reading(key.Answer, key.Shape))];
            var (followed, right) = (From(masters), posed.Question.Key);
            return followed?.Judge(right.Answer).Outcome == Outcome.Right
                ? null
                : $"From the master's own earlier answers the rule gives {Brief(followed?.Answer)}, "
                    + $"and the master's answer is {Brief(right.Answer)}.";
        }
        catch (Exception error) when (error is AuthorCodeException or ShapeException)
        {
            return error.Message;
        }
    }

    /// <summary>The key that follows from these earlier answers; null if the rule declines.</summary>
    /// <exception cref="ShapeException">An answer is not of the type that the rule takes.</exception>
    /// <exception cref="AuthorCodeException">The rule failed.</exception>
    public AnswerKey? From(Reading[] given)
    {
        object?[] arguments = [.. rule.Sources.Zip(given, Typed)];
        return AuthorCode.Run("The follow-through rule", () => KeyFor(rule.Compute(arguments)));
    }

    private static string Brief(Response? value) => Wording.Shorten(value?.ToString() ?? "null");

    private object? Typed((string Id, Type Type) source, Reading reading)
    {
        var question = variant.Questions[source.Id].Question;
        var (value, asked) = reading;
        var isOpen = question.Key.Checker is not null || (TypedChain.IsChain(source.Type) && asked is not MatrixShape);
        var (shape, standard) = isOpen ? OpenAnswer.Read(source.Type, asked, value) : (asked, asked.Read(value));

        // Where the states are the student's own, the master's names are not put on a matrix that has none.
        var example = question.Options.IsModelling ? null : question.Answer();
        return new TypedValue(example).As(source.Type, shape, standard);
    }

    private AnswerKey? KeyFor(object? expected)
    {
        if (expected is null)
        {
            return null;
        }

        // If the rule gives a bare array, the question's own shape knows its states.
        var (question, key) = (posed.Question, posed.Question.Key);
        var isArray = key.Shape is VectorShape or MatrixShape;
        var response = ResponseReader.Read(expected);
        if (response is Response.Unusable unusable)
        {
            throw new MarkovException($"Its result is no answer. {unusable.Reason}");
        }

        if (isArray && response is not Response.Labelled && TypedValue.TryRead(key.Shape, response) is { } standard)
        {
            return new(key.Shape, standard, [], key.Tolerance);
        }

        var followed = new Question(question.Id, question.Title, () => expected);
        var own = followed.With(question.Options with { Mistakes = [] }).Key;

        // A list without names is read in the question's order of the states, whatever order the rule has them in.
        return HasSameStates(own.Shape, key.Shape) ? new(key.Shape, key.Shape.Read(response), [], key.Tolerance) : own;
    }

    private static bool HasSameStates(Shape one, Shape other) =>
        (one, other) switch
        {
            (MatrixShape first, MatrixShape second) => HasSameStates(first.Rows, second.Rows),
            (VectorShape { Labels: { } first }, VectorShape { Labels: { } second }) => first
                .ToHashSet()
                .SetEquals(second),
            _ => false,
        };
}
