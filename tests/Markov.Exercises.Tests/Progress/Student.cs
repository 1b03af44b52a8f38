using System.Text.RegularExpressions;

namespace Markov.Exercises.Tests;

/// <summary>What a student does in these tests, and reads off the cards.</summary>
internal static partial class Student
{
    public const string Rain = "first-check/rain-then-sun";
    public const string WetDays = "first-check/wet-days";

    public static Question First(int chapter) => Chapter.All[chapter].Questions[0];

    public static void Solve(this CourseTutor tutor, string id) =>
        Assert.True(tutor.Check(id, tutor.Audit(id).Question.Answer()).IsRight, id);

    public static void Miss(this CourseTutor tutor, string id) =>
        Assert.Equal(Outcome.Wrong, tutor.Check(id, -123).Outcome);

    /// <summary>The words before a question's title in a checklist.</summary>
    public static string StatusOf(this Feedback card, string id) =>
        card.Checklist.Single(line => line.Id == id).Status.Words;

    public static string Code(this Feedback card) => Confirmation().Match(card.ToString()).Groups[1].Value;

    public static string[] Advice(this CourseTutor tutor) =>
        [
            .. tutor
                .Progress()
                .Body.OfType<Block.Paragraph>()
                .Select(step => $"{step.Text}")
                .Where(text => char.IsDigit(text[0])),
        ];

    public static void Says(this Feedback card, string words) =>
        Assert.Contains(words, card.ToString(), StringComparison.Ordinal);

    [GeneratedRegex("confirm: \"(\\w+)\"")]
    private static partial Regex Confirmation();
}
