using static Markov.Exercises.Tests.SampleChapter;

namespace Markov.Exercises.Tests;

public class ResponseJsonTests
{
    [Fact]
    public void Read_EveryShapeIsMarkedTheSameAfterTheTrip()
    {
        foreach (var question in new SampleChapter().Questions)
        {
            object[] answers =
            [
                question.Answer(),
                .. question.Options.Mistakes.Select(mistake => mistake.Value()),
                Course.ToDo,
                null,
                double.NaN,
                double.NegativeInfinity,
                0.66,
                "\"<x>\"",
                (1, true),
            ];
            foreach (var response in answers.Select(answer => question.Take(answer, Timeout.InfiniteTimeSpan)))
            {
                var (here, there) = (
                    question.Key.Judge(response),
                    question.Key.Judge(ResponseJson.Read(ResponseJson.Write(response)))
                );
                Assert.Equal((here.Outcome, here.Message.ToString()), (there.Outcome, there.Message.ToString()));
            }
        }
    }

    [Fact]
    public void Write_Format() =>
        Assert.Equal(
            """{"version":1,"response":{"kind":"labelled","labels":["sun","rain"],"value":"""
                + """[{"kind":"fraction","value":"3/8"},{"kind":"fraction","value":"5/8"}]}}""",
            ResponseJson.Write(ResponseReader.Read(Weather.DistributionAfter(2, "sun")))
        );

    [Theory]
    [InlineData("")]
    [InlineData("[]")]
    [InlineData("""{"version":2,"response":{"kind":"blank"}}""")]
    [InlineData("""{"version":1,"response":{"kind":"whole"}}""")]
    [InlineData("""{"version":1,"response":{"kind":"whole","value":"1/0"}}""")]
    [InlineData("""{"version":1,"response":{"kind":"text","value":null}}""")]
    [InlineData("""{"version":1,"response":{"kind":"labelled","labels":["a"],"value":[]}}""")]
    public void Read_MalformedText(string json) => Assert.Throws<MarkovException>(() => ResponseJson.Read(json));
}
