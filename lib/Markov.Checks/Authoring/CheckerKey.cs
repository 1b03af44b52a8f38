namespace Markov.Checks;

/// <summary>Runs an author's own checker on a response.</summary>
internal static class CheckerKey
{
    /// <summary>Null if the question has no checker. It throws <see cref="AuthorCodeException"/> if it fails.</summary>
    /// <param name="shape">The shape of the author's own answer.</param>
    /// <param name="options">The question's options.</param>
    /// <param name="example">The author's own answer.</param>
    /// <exception cref="MarkovException">The options do not go together.</exception>
    public static Func<Response, Judgement>? For(Shape shape, QuestionOptions options, object? example)
    {
        if (options.Ban is not null && shape is not FunctionShape)
        {
            throw new MarkovException(
                "WithoutSolvers is for a question that asks for a function. A value does not show how it was found."
            );
        }

        if (options.Requirements.IsEmpty)
        {
            return null;
        }

        if (shape is FunctionShape)
        {
            throw new MarkovException("Require is for a value. A function is judged by its results on the inputs.");
        }

        if (!options.Mistakes.IsEmpty)
        {
            throw new MarkovException(
                "With Require, the conditions alone judge an answer. Write each Mistake as a condition with its message."
            );
        }

        return response => Judge(response, shape, options.Requirements, new TypedValue(example));
    }

    private static Judgement Judge(Response response, Shape example, IEnumerable<Requirement> all, TypedValue typed)
    {
        foreach (var requirement in all)
        {
            var (shape, standard) = OpenAnswer.Read(requirement.Argument, example, response);
            object? value;
            try
            {
                value = typed.As(requirement.Argument, shape, standard);
            }
            catch (ShapeException fault)
            {
                // It was read, and is wrong: a row that does not sum to 1, say.
                return new(Outcome.Wrong, fault.Message);
            }

            if (AuthorCode.Run("The question's own checker", () => requirement.Objection(value)?.ToProse()) is { } why)
            {
                return new(Outcome.Wrong, why, new KnownMistake(standard, why, requirement.Credit));
            }
        }

        return new(Outcome.Right, "");
    }
}
