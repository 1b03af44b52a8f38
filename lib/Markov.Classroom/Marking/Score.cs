namespace Markov.Classroom;

/// <summary>What a response earns against one key.</summary>
/// <param name="Judgement">The verdict on the whole.</param>
/// <param name="Right">How many of its parts are right.</param>
/// <param name="Parts">How many parts there are; 0 if the answer has none.</param>
/// <param name="Credit">The share of the points.</param>
internal sealed record Score(Judgement Judgement, int Right, int Parts, decimal Credit)
{
    /// <exception cref="AuthorCodeException">The question's own checker failed.</exception>
    public static Score Of(AnswerKey key, Rubric rubric, Response response)
    {
        var judgement = key.Judge(response);
        var (right, parts) = key.Checker is null ? RightParts(key, response.Bare) : (0, 0);
        if (judgement.Outcome == Outcome.Right)
        {
            return new(judgement, right, parts, 1);
        }

        // The better of what the right parts earn and what the kind of error earns.
        var forParts = rubric.CreditsParts && right < parts ? ShareOfParts(key, response.Bare, right, parts) : 0;
        var forError = judgement.Outcome == Outcome.Close ? rubric.CloseCredit : judgement.Mistake?.Credit ?? 0;
        return new(judgement, right, parts, Math.Max(forParts, (decimal)forError));
    }

    private static decimal ShareOfParts(AnswerKey key, Response response, int right, int parts) =>
        key.Shape is FunctionShape function ? function.Share(response, key) : (decimal)right / parts;

    private static (int Right, int Parts) RightParts(AnswerKey key, Response response)
    {
        var right = (key.Answer as Response.Items)?.Values ?? [];
        try
        {
            return key.Shape switch
            {
                FunctionShape function => (
                    CountRight(key, function.Results, (response as Response.Calls)?.Results ?? []),
                    right.Count
                ),
                PartsShape tuple => (CountRight(key, tuple.Shapes, tuple.Arrange(response)), right.Count),
                VectorShape or MatrixShape => CountEntries(key, key.Shape.Read(response)),
                SetShape { Member: NumberShape } => (Matched(key, key.Shape.Read(response)), right.Count),
                _ => (0, 0),
            };
        }
        catch (ShapeException)
        {
            return (0, 0);
        }
    }

    private static int CountRight(AnswerKey key, IReadOnlyList<Shape> shapes, IReadOnlyList<Response> given)
    {
        bool IsRight(Shape shape, int i) =>
            new AnswerKey(shape, Shape.Parts(key.Answer)[i], [], key.Tolerance).Judge(given[i]).Outcome
            == Outcome.Right;

        return given.Count == shapes.Count ? shapes.Where(IsRight).Count() : 0;
    }

    private static (int Right, int Parts) CountEntries(AnswerKey key, Response given) =>
        (
            given.Leaves().Zip(key.Answer.Leaves(), key.Tolerance.Accepts).Count(same => same),
            key.Answer.Leaves().Count()
        );

    // How many of the right numbers, in any order, a list of as many holds.
    private static int Matched(AnswerKey key, Response given)
    {
        var (mine, right) = (given.Leaves().ToList(), key.Answer.Leaves().ToList());
        return mine.Count == right.Count ? VectorShape.CountInAnyOrder(mine, right, key.Tolerance) : 0;
    }
}
