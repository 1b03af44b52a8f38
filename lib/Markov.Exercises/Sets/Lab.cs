namespace Markov.Exercises;

/// <summary>The questions of a lab, which is known by the name of its notebook.</summary>
internal abstract class Lab(string name) : QuestionSet
{
    public string Name => name;

    public override string Title => $"Lab {Wording.Quote(name)}";

    public override string NotebookPattern => $"labs/{name}.ipynb";

    public override string StoredName => PartNames.Lab(name);

    public override CoursePart AsPart() => new(StoredName, Title, $"\"{name}\"", Listed) { Notebook = NotebookPattern };
}
