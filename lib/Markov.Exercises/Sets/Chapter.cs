using System.Globalization;

namespace Markov.Exercises;

/// <summary>The questions of a chapter, which is known by its number.</summary>
/// <param name="number">The number with which its notebook's name begins.</param>
/// <param name="file">The rest of that name, by which a student is told what to open.</param>
/// <param name="subject">A few words for the table of the whole course.</param>
internal abstract class Chapter(int number, string file = "*", string? subject = null) : QuestionSet
{
    public static new IReadOnlyList<Chapter> All => [.. QuestionSet.All.OfType<Chapter>()];

    public int Number => number;

    public override string Title => $"Chapter {Wording.Whole(number)}";

    public override string NotebookPattern => $"{number.ToString("00", CultureInfo.InvariantCulture)}-*.ipynb";

    public override string StoredName => PartNames.Chapter(number);

    /// <inheritdoc cref="CoursePart.Demonstrations"/>
    protected virtual IReadOnlyList<string> Demonstrations => [];

    public override CoursePart AsPart() =>
        new(StoredName, Title, Wording.Whole(number), Listed)
        {
            Label = subject is null ? Title : $"{Wording.Whole(number)}. {subject}",
            Notebook = NotebookPattern.Replace("*", file, StringComparison.Ordinal),
            Topics = [.. Topic.All.Where(topic => topic.Chapter == number)],
            Demonstrations = Demonstrations,
        };
}
