namespace Markov.Checks;

/// <summary>What a student can do to a question that is worth remembering.</summary>
internal enum Deed
{
    /// <summary>Gave an answer that was not right.</summary>
    Tried,

    /// <summary>Opened the worked solution.</summary>
    Opened,

    /// <summary>Gave a right answer.</summary>
    Solved,
}

/// <summary>Names a question for ever.</summary>
/// <param name="Part">The chapter, lab, lesson or practice topic, as <see cref="PartNames"/> writes it.</param>
/// <param name="Id">The question's id, in lower case.</param>
/// <param name="Edition">Tells a lesson's question from a rewritten one. Empty for the course's own.</param>
internal sealed record QuestionKey(string Part, string Id, string Edition)
{
    public static QuestionKey Of(string part, string id, string edition = "") =>
        new(part, id.ToLowerInvariant(), edition);
}

/// <summary>One deed, at a time in milliseconds since 1970.</summary>
internal sealed record ProgressEvent(QuestionKey Question, Deed Deed, long At);

/// <summary>A question as a progress card lists it.</summary>
internal sealed record ListedQuestion(string Id, string Title, string Edition = "");

/// <summary>The questions that a lesson had at one time, so that a notebook without the lesson can list them.</summary>
internal sealed record LessonListing(string Name, long At, IReadOnlyList<ListedQuestion> Questions)
{
    public string Part => PartNames.Lesson(Name);
}

/// <summary>The names under which the parts of the course are stored. They never change.</summary>
internal static class PartNames
{
    /// <summary>In a reset, stands for every part.</summary>
    public const string Everything = "*";

    public static string Chapter(int number) => FormattableString.Invariant($"chapter:{number}");

    public static string Lab(string name) => $"lab:{name.ToLowerInvariant()}";

    public static string Lesson(string name) => $"lesson:{name.ToLowerInvariant()}";

    public static string Practice(string topic) => $"practice:{topic.ToLowerInvariant()}";
}
