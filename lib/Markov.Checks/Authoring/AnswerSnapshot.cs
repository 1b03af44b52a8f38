using System.Reflection;

namespace Markov.Checks;

/// <summary>
/// What a question's answer is at one moment. A lesson computes its answers after all have been asked, when the counter
/// of a <c>for</c> loop has moved on, and two snapshots show that.
/// </summary>
internal static class AnswerSnapshot
{
    private const BindingFlags AnyInstance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>Null if the answer reads no variable, and so cannot change.</summary>
    /// <param name="question">The question.</param>
    /// <param name="source">The author's function for the answer, or the model of a programming task.</param>
    public static string? Of(Question question, Delegate source) =>
        source.Target?.GetType().GetFields(AnyInstance) is [_, ..] ? Of(question) : null;

    public static string? Of(Question question)
    {
        try
        {
            // Generated inputs are added after the first snapshot, so both leave them out.
            var asAsked = new Question(question.Id, question.Title, question.Answer).With(
                question.Options with
                {
                    Generators = [],
                }
            );
            return ResponseJson.Write(asAsked.Take(question.Answer(), Timeout.InfiniteTimeSpan));
        }
        catch (Exception error) when (error is not (OperationCanceledException or StoppedException))
        {
            // A fault is reported when the lesson computes the answer.
            return null;
        }
    }
}
