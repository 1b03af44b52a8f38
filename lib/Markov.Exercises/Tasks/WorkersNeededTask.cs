namespace Markov.Exercises;

internal static class WorkersNeededTask
{
    public static Question Write() =>
        AskFunction(
                "server/workers-needed",
                "How many workers are needed",
                (double arrivalRate, double serviceRate, double target) =>
                    Fewest(arrivalRate, serviceRate, queue => queue.MeanTimeInSystem.ToDouble() <= target),
                () =>
                    [
                        (0.35, 0.5, 10.0),
                        (0.35, 0.5, 5.0),
                        (1.05, 0.5, 2.5),
                        (9.7, 0.5, 2.1),
                        (2.0, 1.0, 1.2),
                        // One worker meets the target exactly, in numbers that need no rounding.
                        (1.0, 2.0, 1.0),
                    ]
            )
            .GeneratedInputs(Draw, where: IsClearOfTheTarget)
            .WrongFunction(
                (double arrivalRate, double serviceRate, double target) =>
                    Fewest(arrivalRate, serviceRate, queue => queue.MeanTimeInQueue.ToDouble() <= target),
                "That compares the wait with the target. The response time includes the service."
            )
            .Hints(
                "Try one worker, then two, and so on.",
                "Loop while `Queues.MMc(arrivalRate, serviceRate, c).MeanTimeInSystem > target`."
            )
            .Solution(() =>
                [
                    "Each extra worker shortens the mean response, which tends to one mean service "
                        + "time. So counting upwards finds the fewest, and stops.",
                ]
            )
            .Code(
                """
                int WorkersNeeded(double arrivalRate, double serviceRate, double target)
                {
                    var c = 1;
                    while (Queues.MMc(arrivalRate, serviceRate, c).MeanTimeInSystem > target)
                    {
                        c++;
                    }
                    return c;
                }
                """
            );

    private static int Fewest(double arrivalRate, double serviceRate, Func<QueueModel<double>, bool> isEnough) =>
        Enumerable.Range(1, 100).First(workers => isEnough(Queues.MMc(arrivalRate, serviceRate, workers)));

    private static (double Arrival, double Service, double Target) Draw(InputDraw draw)
    {
        var service = draw.Pick(0.25m, 0.5m, 1m, 2m, 10m);
        var load = draw.Size(1, 250) / 10m;
        var serviceTimes = draw.Pick(1.001m, 1.05m, 1.3m, 2.2m, 7m, 60m);
        return ((double)(load * service), (double)service, (double)(serviceTimes / service));
    }

    // Neither the answer nor one worker fewer meets the target so narrowly that rounding could decide.
    private static bool IsClearOfTheTarget((double Arrival, double Service, double Target) input)
    {
        int Needed(double target) =>
            Fewest(input.Arrival, input.Service, queue => queue.MeanTimeInSystem.ToDouble() <= target);
        return Needed(input.Target * 0.999999) == Needed(input.Target * 1.000001);
    }
}
