using Markov.Problems;

namespace Markov.Classroom.Tests;

/// <summary>One variant of a master, set and marked without compiling anything. Each question is worth 8 points.</summary>
internal sealed class Paper
{
    public Paper(params (string Id, object? Answer, Func<Rubric, Rubric>? Marking)[] questions)
    {
        using var scratch = new Scratch();
        var cells = questions.SelectMany(question =>
            new[]
            {
                Quiz.Prose($"### Part {question.Id} [{question.Id}, 8 points]"),
                Quiz.Code($"Answer(\"{question.Id}\", 0)"),
            }
        );
        Master = new Master(Quiz.Write(scratch, [.. Draft.Opening("quiz", "Quiz"), .. cells]));
        Variant = new Variant(Master, "student", "");
        foreach (var (id, answer, marking) in questions)
        {
            marking?.Invoke(Variant.RubricOf(id));
            Variant.Take(id, answer);
        }

        Master.Automatic.ToList().ForEach(Variant.Settle);
    }

    public Master Master { get; }

    public Variant Variant { get; }

    /// <summary>Marks answers in the order of the questions. Null stands for none.</summary>
    public IReadOnlyList<QuestionMark> Mark(params object?[] answers)
    {
        var given = Master
            .Questions.Zip(answers)
            .Where(pair => pair.Second is not null)
            .ToDictionary(pair => pair.First.Id, pair => ResponseJson.Write(ResponseReader.Read(pair.Second)));
        return Marker.MarkAll(Master, Variant, Evidence.None with { Answers = given });
    }

    public decimal[] Points(params object?[] answers) => [.. Mark(answers).Select(mark => mark.Points)];
}
