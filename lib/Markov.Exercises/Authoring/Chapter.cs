namespace Markov.Exercises;

/// <summary>The questions of one notebook. Every class derived from this one is found by itself.</summary>
internal abstract class Chapter : Author
{
    private static readonly Lazy<Chapter[]> Discovered = new(() =>
    [
        .. typeof(Chapter).Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(Chapter)) && !type.IsAbstract)
            .Select(type => (Chapter)Activator.CreateInstance(type)!)
            .OrderBy(chapter => chapter.Number),
    ]);

    private readonly Lazy<Question[]> questions;

    protected Chapter(int number) => (Number, questions) = (number, new(() => [.. Write()]));

    public static IReadOnlyList<Chapter> All => Discovered.Value;

    public int Number { get; }

    public IReadOnlyList<Question> Questions => questions.Value;

    /// <summary>The questions, in the order of the notebook.</summary>
    protected abstract IEnumerable<Question> Write();
}
