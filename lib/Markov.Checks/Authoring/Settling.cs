namespace Markov.Checks;

/// <summary>
/// Computes all of a lesson's question when the lesson is written. Its author then hears of a fault at once, and the
/// notebook's variables, which a student may change, have no more say in it.
/// </summary>
internal static class Settling
{
    /// <exception cref="MarkovException">
    /// The question cannot be used. The message names it and the part at fault.
    /// </exception>
    public static Question Settle(Question draft)
    {
        RequirePlainId(draft.Id);
        T Computed<T>(string part, Func<T> compute)
        {
            try
            {
                return compute();
            }
            catch (Exception error) when (error is not (OperationCanceledException or StoppedException))
            {
                var cause = error is MarkovException ? error.Message : $"{error.GetType().Name}: {error.Message}";
                throw new MarkovException(
                    $"The question {Wording.Quote(draft.Id)} has a fault in {part}. {cause}",
                    error
                );
            }
        }

        var answer = Computed("its answer", () => RequireAnswer(draft.Answer(), draft.Options));
        var inputs = Computed("its inputs", () => Unchanging(draft.Id, draft.Options.Inputs));
        var question = new Question(draft.Id, draft.Title ?? "", () => answer).With(
            draft.Options with
            {
                Inputs = inputs,
            }
        );
        Computed("its answer", () => Markability.RequireType(question));
        Computed("its answer or mistakes", () => question.Key);
        Computed("its answer", () => Markability.RequireSound(question));
        RequireUnchanged(draft, question);
        RequireClearOfZero(question);
        Computed("a mistake's message", () => draft.Options.Mistakes.ConvertAll(known => known.Message.Proofread()));
        Computed("a hint", () => draft.HintTexts.Select(hint => hint.Proofread().ToProse()).ToArray());
        var steps = Computed("its solution", () =>
            draft.Working().SelectMany(step => step.Proofread().ToBlocks()).ToArray()
        );
        return question
            .Hints([.. draft.HintTexts])
            .Solution(() => steps.Length > 0 ? [Phrase.Of(steps)] : Bare(question))
            .Code(draft.SolutionCode);
    }

    private static void RequireUnchanged(Question draft, Question settled)
    {
        if (draft.AnswerAsAsked is { } asked && asked != AnswerSnapshot.Of(settled))
        {
            throw new MarkovException(
                $"The answer of {Wording.Quote(draft.Id)} has changed since its Ask. "
                    + "If it reads the counter of a `for` loop, write `foreach (var n in Enumerable.Range(1, 3))`. "
                    + "If it is random, compute it once, into a variable."
            );
        }
    }

    // A homework's grader flags such an answer, but in a lesson nobody would see that 0 was refused.
    private static void RequireClearOfZero(Question question)
    {
        if (RoundingNoise.IsDoubtful(question.Key.Answer) && question.Options.Margin is null)
        {
            throw new MarkovException(
                $"The answer of {Wording.Quote(question.Id)} is {question.Key.Answer}, which may be 0 with a rounding error. "
                    + "If it is 0, give 0. If it really is that small, give it as Fraction.FromDouble(…)."
            );
        }
    }

    private static void RequirePlainId(string? id)
    {
        if (string.IsNullOrEmpty(id) || !id.All(letter => char.IsLetterOrDigit(letter) || "-_./".Contains(letter)))
        {
            throw new MarkovException(
                $"{Wording.Quote(id)} cannot be a question's id. "
                    + "Use letters, digits and - _ . / only, as in \"umbrellas/wet\"."
            );
        }
    }

    private static object? RequireAnswer(object? answer, QuestionOptions options) =>
        answer switch
        {
            NotImplementedException => throw new MarkovException("It is still ToDo."),
            Delegate when options.Inputs is null => throw new MarkovException(
                "It is a function. Call it, or ask for a function with AskFunction, which takes the inputs to try."
            ),
            string text when options is { Choices: null, IsModelling: false } && IsUnreadMathematics(text, options) =>
                throw new MarkovException(
                    $"It is the text {Wording.Quote(text)}, which would be compared letter by letter. "
                        + "Give the value itself, from Frac(1, 3), Chain.Discrete(…) or AnyOrder(…). "
                        + "If it is a formula, name its symbols with Domain. If it is a name, list the names with Among."
                ),
            _ => answer,
        };

    // A plain number could as well be a state's name, so the author has to say which it is.
    private static bool IsUnreadMathematics(string text, QuestionOptions options) =>
        Fraction.TryParse(text, out _)
            ? !text.All(char.IsAsciiDigit)
            : text.Any("/*+^,;[{→".Contains) && FormulaKey.Read(text, options) is string;

    // The key holds the results for the first list of inputs. A right function would fail on any other list.
    private static Func<IEnumerable<object[]>>? Unchanging(string id, Func<IEnumerable<object[]>>? inputs)
    {
        if (inputs is null)
        {
            return null;
        }

        var first = Fingerprint([.. inputs()]);
        return () =>
        {
            object[][] fresh = [.. inputs()];
            return Fingerprint(fresh).SequenceEqual(first)
                ? fresh
                : throw new MarkovException(
                    $"The inputs of {Wording.Quote(id)} are not the same each time they are listed. "
                        + "Write them in place, with a seed if they are random, "
                        + "and not from a variable that may change."
                );
        };
    }

    private static string[] Fingerprint(object[][] inputs) =>
        [.. inputs.SelectMany(arguments => arguments).Select(value => ResponseJson.Write(ResponseReader.Read(value)))];

    // What stands in for a worked solution that the author has not written.
    private static Phrase[] Bare(Question question)
    {
        if (question.Key is { Shape: FunctionShape function, Answer: Response.Items results })
        {
            return [$"With {function.Inputs[0]} the function must return {results.Values[0].ToString()}."];
        }

        var opening = question.Key.Checker is null ? "The answer" : "One right answer";
        return [$"{opening} is {question.Key.Answer.ToString()}."];
    }
}
