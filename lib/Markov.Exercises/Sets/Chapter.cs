using System.Globalization;

namespace Markov.Exercises;

/// <summary>The questions of a chapter, which is known by its number.</summary>
internal abstract class Chapter(int number) : QuestionSet
{
    public static new IReadOnlyList<Chapter> All => [.. QuestionSet.All.OfType<Chapter>()];

    public int Number => number;

    public override string Title => $"Chapter {Wording.Whole(number)}";

    public override string NotebookPattern => $"{number.ToString("00", CultureInfo.InvariantCulture)}-*.ipynb";
}
