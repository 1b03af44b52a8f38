namespace Markov.Exercises.Tests;

/// <summary>Judges an answer as the grader does, after it has travelled as JSON.</summary>
internal static class ModelVerdicts
{
    public const string Right = "right";
    public const string Close = "close";
    public const string Wrong = "wrong";
    public const string Unread = "unread";

    public static Judgement Judge(Question question, object answer) =>
        question.Key.Judge(ResponseJson.Read(ResponseJson.Write(ResponseReader.Read(answer))));

    public static void Expect(Question question, object answer, string verdict, string words = "")
    {
        var judgement = Judge(question, answer);
        var (found, message) = (
            judgement.IsUnread ? Unread : judgement.Outcome.ToString(),
            judgement.Message.ToString()
        );
        Assert.True(
            found.Equals(verdict, StringComparison.OrdinalIgnoreCase)
                && message.Contains(words, StringComparison.Ordinal),
            $"{ResponseReader.Read(answer)}: expected {verdict} with \"{words}\", but it is {found}: {message}"
        );
    }

    public static Question Asking(object answer) => new("q", "Q", () => answer);
}
