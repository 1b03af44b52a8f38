namespace Markov.Exercises.Tests;

/// <summary>Short ways to put an answer to a question.</summary>
internal static class Judged
{
    public static Question Key(object answer, params string[] domain)
    {
        var question = new Question("q", "Q", () => answer);
        return domain.Length == 0 ? question : question.Domain(domain);
    }

    public static Judgement By(Question question, object given) => question.Key.Judge(ResponseReader.Read(given));

    /// <summary>Asserts "Right", "Close", "Wrong" or "Unread", and gives the message.</summary>
    public static string As(string expected, Question question, object given)
    {
        var judgement = By(question, given);
        var found = judgement.IsUnread ? "Unread" : judgement.Outcome.ToString();
        Assert.True(found == expected, $"{given} for {question.Key.Answer} is {found}: {judgement.Message}");
        return judgement.Message.ToString();
    }
}
