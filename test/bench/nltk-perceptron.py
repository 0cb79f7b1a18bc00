"""Trains NLTK's perceptron as NLTK recommends, and tags with it. See nltk.ts."""

import json
import random
import sys
import time

from nltk.tag.perceptron import PerceptronTagger

job = json.load(sys.stdin)
random.seed(1)
tagger = PerceptronTagger(load=False)
start = time.process_time()
tagger.train([[tuple(word) for word in sentence] for sentence in job["training"]])
trained = time.process_time()
tags = [[tag for _, tag in tagger.tag(sentence)] for sentence in job["test"]]
json.dump({"trainSeconds": trained - start, "tagSeconds": time.process_time() - trained, "tags": tags}, sys.stdout)
