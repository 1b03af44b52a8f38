namespace Markov.Checks;

/// <summary>Runs an author's own checker on a response.</summary>
internal static class CheckerKey
{
    /// <summary>Null if the question has no checker.</summary>
    public static Func<Response, Judgement>? For(Shape shape, QuestionOptions options) => null;
}
