namespace Markov.Checks;

/// <summary>A chapter, a lab or a lesson, as progress is shown for it.</summary>
/// <param name="Name">What it is stored under, from <see cref="PartNames"/>.</param>
/// <param name="Title">What its own card is headed with: "Chapter 3".</param>
/// <param name="Argument">What <c>Progress</c> is given for it, as C#.</param>
/// <param name="Questions">Its questions, in order.</param>
internal sealed record CoursePart(string Name, string Title, string Argument, IReadOnlyList<ListedQuestion> Questions)
{
    /// <summary>Its row's heading in the table of the whole course.</summary>
    public string Label { get; init; } = Title;

    /// <summary>The file to open. Null for a lesson, which may be in any notebook.</summary>
    public string? Notebook { get; init; }

    public IReadOnlyList<Topic> Topics { get; init; } = [];

    /// <summary>The ids of questions that are there to show how checks work, and so are never worth revising.</summary>
    public IReadOnlyList<string> Demonstrations { get; init; } = [];

    /// <summary>What a reset of it forgets: its questions, and the practice on its topics.</summary>
    public IReadOnlyList<string> StoredNames => [Name, .. Topics.Select(topic => PartNames.Practice(topic.Name))];

    public static CoursePart OfLesson(string name, IReadOnlyList<ListedQuestion> questions)
    {
        var literal = name.Replace("\\", "\\\\", StringComparison.Ordinal)
            .Replace("\"", "\\\"", StringComparison.Ordinal);
        return new(PartNames.Lesson(name), $"Lesson {Wording.Quote(name)}", $"\"{literal}\"", questions);
    }

    public QuestionKey KeyOf(ListedQuestion question) => QuestionKey.Of(Name, question.Id, question.Edition);
}
